using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Language.Tables;

/// <summary>Everything that the build learnt about one assembly's styles.</summary>
/// <param name="Libraries">The referenced assemblies that have tables, each after its own dependencies.</param>
/// <param name="Members">Styles and names, in the order by which generated code finds them.</param>
/// <param name="Composed">The classes that compositions seen by the build need, beyond those of the members.</param>
/// <param name="Globals">The rules of <c>GlobalCss</c>.</param>
/// <param name="CustomMedia">Custom media queries by name, for assemblies that refer to this one.</param>
/// <param name="ViewScopes">The CSS-isolation attribute of each view that has one, by the view's path.</param>
internal sealed record StyleTable(
    IReadOnlyList<string> Libraries,
    IReadOnlyList<Member> Members,
    IReadOnlyList<Rule> Composed,
    IReadOnlyList<GlobalRule> Globals,
    IReadOnlyList<KeyValuePair<string, string>> CustomMedia,
    IReadOnlyList<KeyValuePair<string, string>> ViewScopes
);
