namespace StyleMiddleware.Compiler.Lowering;

/// <summary>One thing that a lowered view does.</summary>
internal abstract record Step;

/// <summary>Writes literal markup.</summary>
internal sealed record Markup(string Html) : Step;

/// <summary>Runs C# as it is.</summary>
internal sealed record Code(string Text) : Step;

/// <summary>Writes an element's <c>class</c> attribute.</summary>
/// <param name="Evaluation">The statement that evaluates its <c>style-name</c>, unless that has been done.</param>
/// <param name="Style">The variable that holds the result.</param>
/// <param name="IsSteady">Whether that looks as if it gives the same style every time. Only speed depends on it.</param>
/// <param name="OwnClass">Its literal <c>class</c> value.</param>
/// <param name="OwnClassCode">The C# of its <c>class</c> value, if that is computed.</param>
/// <param name="Css">The text of its <c>css</c> attribute.</param>
internal sealed record Classes(string Evaluation, string Style, bool IsSteady, string? OwnClass, string? OwnClassCode, string? Css) : Step;
