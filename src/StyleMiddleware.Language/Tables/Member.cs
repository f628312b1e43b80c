using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Language.Tables;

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
/// <param name="Parts">
/// The style. A method has one part for each <c>@include</c> and each stretch between, to be joined once its values are
/// known.
/// </param>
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
    public IEnumerable<Rule> StaticRules => Kind == MemberKind.Method ? StaticAtoms : Parts.SelectMany(Composer.Rules);

    /// <summary>
    /// The class by which selectors point at it. A marker has one, and so has a class of a CSS file at which the file's
    /// own selectors point.
    /// </summary>
    public string? OwnMarker =>
        Kind switch
        {
            MemberKind.Marker => Parts[0].Markers[0],
            MemberKind.Style when Parts[0].Markers.Count > 0 => Parts[0]
                .Markers.Intersect([ClassName.OfMarker(Name)])
                .FirstOrDefault(),
            _ => null,
        };

    /// <summary>What a selector sees of it: its own marker alone if it has one, and else its whole style.</summary>
    public Style AsMarker() => OwnMarker is { } own ? new Style([own], []) : Parts[0];

    // What a method fuses is known only once it has its arguments.
    private IEnumerable<Rule> StaticAtoms =>
        Parts
            .SelectMany(part => part.Declarations)
            .Where(declaration => !declaration.IsDynamic)
            .Select(declaration => declaration.Atom);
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
