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

/// <summary>Stored in tables: add to the end only.</summary>
internal enum MemberKind
{
    Style,
    Method,
    Marker,
    Name,

    /// <summary>A <c>css</c> attribute in a view.</summary>
    Inline,
}

/// <param name="Name">The full C# name; for a <c>css</c> attribute, its text.</param>
/// <param name="Kind">How it was declared.</param>
/// <param name="IsShared">Whether other assemblies may refer to it.</param>
/// <param name="Parts">The style. A method has one part for each <c>@include</c> and each stretch between, to be joined once its values are known.</param>
/// <param name="Definition">What a name stands for.</param>
/// <param name="Parameters">The names of a method's parameters.</param>
/// <param name="Source">Where it was written.</param>
internal sealed record Member(
    string Name,
    MemberKind Kind,
    bool IsShared,
    IReadOnlyList<Style> Parts,
    Definition? Definition,
    IReadOnlyList<string> Parameters,
    MemberSource Source
)
{
    /// <summary>The classes that it puts in the sheet.</summary>
    public IEnumerable<Rule> StaticRules =>
        Kind == MemberKind.Method
            ? Parts
                .SelectMany(part => part.Declarations)
                .Where(declaration => !declaration.IsDynamic)
                .Select(declaration => declaration.Atom)
            : Parts.SelectMany(Composer.Rules);
}

/// <param name="File">The path from the project's folder, with forward slashes.</param>
/// <param name="Line">The line on which the CSS starts, from 1.</param>
/// <param name="Text">The CSS as written.</param>
/// <param name="Lines">The line of each of the member's own declarations.</param>
internal sealed record MemberSource(
    string File,
    int Line,
    string Text,
    IReadOnlyList<KeyValuePair<Declaration, int>> Lines
)
{
    public static MemberSource None { get; } = new("", 0, "", []);
}

/// <summary>Stored in tables: add to the end only.</summary>
internal enum GlobalKind
{
    LayerOrder,
    Import,
    Rule,

    /// <summary>A font face or keyframes: of no effect on a page that does not name it.</summary>
    Named,
}

internal sealed record GlobalRule(GlobalKind Kind, string Name, string Css, IReadOnlyList<Definition> Needs);
