namespace StyleMiddleware.Compiler.Lowering;

/// <summary>One thing that a lowered view does.</summary>
internal abstract record ViewAction;

/// <summary>Writes literal markup.</summary>
internal sealed record Markup(string Html) : ViewAction
{
    /// <summary>What some steps write, if all of it is literal.</summary>
    public static string? Of(List<ViewAction> steps) =>
        steps.TrueForAll(step => step is Markup) ? string.Concat(steps.Cast<Markup>().Select(step => step.Html)) : null;
}

/// <summary>Runs C# as it is.</summary>
internal sealed record Code(string Text) : ViewAction;

/// <summary>Writes an element's <c>class</c> attribute.</summary>
/// <param name="Style">The C# of its <c>style-name</c>, if that is constant; else the variable that holds it.</param>
/// <param name="Evaluation">
/// Null for a constant. Otherwise the statement that sets the variable, or empty if that has been done.
/// </param>
/// <param name="OwnClass">Its literal <c>class</c> value.</param>
/// <param name="OwnClassCode">The variable that holds its <c>class</c> value, if that is computed.</param>
/// <param name="Css">The text of its <c>css</c> attribute.</param>
internal sealed record Classes(string Style, string? Evaluation, string? OwnClass, string? OwnClassCode, string? Css)
    : ViewAction
{
    public bool Varies => Evaluation is not null || OwnClassCode is not null;
}
