using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Linking;

/// <param name="Table">The table in its stored form. It starts with <paramref name="Members"/>, in order.</param>
/// <param name="Members">The C# members to implement.</param>
/// <param name="Chains">What to generate for chains; null if the project's C# is too old for them.</param>
/// <param name="Findings">The errors.</param>
internal sealed record LinkedProject(
    string Table,
    EquatableArray<StyleDeclaration> Members,
    LinkedChains? Chains,
    EquatableArray<Finding> Findings
)
{
    /// <summary>The referenced assemblies that have tables.</summary>
    public EquatableArray<string> Libraries { get; init; } = [];
}
