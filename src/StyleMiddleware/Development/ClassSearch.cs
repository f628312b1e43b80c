using System.Text.RegularExpressions;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Development;

/// <summary>
/// Finds the styles that an element's classes came from. Styles share atoms, so one that has an atom of the list need not
/// be on the element: it is, if each of its declarations is there or was overridden.
/// </summary>
internal sealed class ClassSearch
{
    private readonly IReadOnlyList<Member> members;
    private readonly HashSet<string> markers;
    private readonly List<Declaration> present;

    public ClassSearch(IEnumerable<string> words, IReadOnlyList<Member> members)
    {
        this.members = members;
        var names = words.Distinct().ToList();
        markers = [.. members.SelectMany(MarkersOf).Intersect(names)];
        Rules = [.. names.Select(RuleIndex.Find).OfType<Rule>()];
        present = [.. Rules.SelectMany(rule => rule.Declarations)];
    }

    /// <summary>Of the classes that this process knows.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    public IEnumerable<string> KnownNames => Rules.Select(rule => rule.Name).Concat(markers);

    /// <summary>Places in the list of members, those that explain most of the classes first.</summary>
    public IEnumerable<int> Styles()
    {
        var sharing = members
            .Select((member, index) => new Candidate(index, member, Shared(member)))
            .Where(candidate => candidate.Shared.Count > 0)
            .ToList();

        // One class says nothing of what else its element has.
        var whole = KnownNames.Count() > 1 ? sharing.FindAll(candidate => Fits(candidate.Member)) : [];
        var explained = whole.SelectMany(candidate => candidate.Shared).ToHashSet();
        var others = sharing.Where(candidate => !explained.IsSupersetOf(candidate.Shared));
        return whole.Concat(others).OrderByDescending(candidate => candidate.Shared.Count).Select(each => each.Index);
    }

    private static IEnumerable<string> MarkersOf(Member member) => member.Parts.SelectMany(part => part.Markers);

    private static IEnumerable<Declaration> DeclarationsOf(Member member) =>
        member.Parts.SelectMany(part => part.Declarations);

    // Fallbacks of other styles may have joined its values, and a hole stands for any text.
    private static bool Gives(Declaration written, Declaration found) =>
        written.Property.Name == found.Property.Name
        && written.Selector.Text == found.Selector.Text
        && Matches(written.Openings, found.Openings)
        && found.Values.Any(value => Matches(written.Values[^1], value));

    private static bool Matches(string written, string found)
    {
        if (!Placeholder.HasHoles(written))
        {
            return written == found;
        }

        // A negative number cancels the sign before its hole.
        var pieces = Placeholder.Unify(written).Split(Placeholder.Hole(HoleKind.Value, 0));
        var pattern = string.Join(".*", pieces.Select(piece => Regex.Escape(piece.TrimEnd('-'))));
        return Regex.IsMatch(found, $"^{pattern}$", RegexOptions.Singleline | RegexOptions.NonBacktracking);
    }

    // What a style has in common with the classes: their markers and the content of their declarations.
    private HashSet<string> Shared(Member member) =>
        [
            .. MarkersOf(member).Where(markers.Contains),
            .. from written in DeclarationsOf(member)
            from found in present
            where (!written.IsDynamic || found.IsDynamic) && Gives(written, found)
            select found.Content,
        ];

    // A dynamic value may have been null, which leaves its declaration out.
    private bool Fits(Member member) =>
        markers.IsSupersetOf(MarkersOf(member))
        && DeclarationsOf(member)
            .All(written => written.IsDynamic || present.Exists(found => Replaces(found, written)));

    private static bool Replaces(Declaration found, Declaration written) =>
        found.Selector.Text == written.Selector.Text
        && (found.Openings.Length == 0 || found.Openings == written.Openings)
        && found.Property.Overlaps(written.Property);

    private sealed record Candidate(int Index, Member Member, HashSet<string> Shared);
}
