namespace StyleMiddleware.Compiler.Model;

/// <summary>Lists of member names that some code or view composes.</summary>
/// <param name="Container">The full name of the type that holds the code; empty in a view.</param>
/// <param name="Branches">One list for each way through its conditionals.</param>
/// <param name="Inline">The text of a <c>css</c> attribute that is applied last.</param>
internal sealed record Composition(
    string Container,
    EquatableArray<EquatableArray<string>> Branches,
    string? Inline = null
);
