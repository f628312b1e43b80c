using StyleMiddleware.Language.Tables;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware.CompilerServices;

/// <summary>The values of a table's members, each made when it is first used.</summary>
internal sealed class TableValues(StyleTable table)
{
    private readonly StyleSet?[] styles = new StyleSet?[table.Members.Count];
    private readonly CssName?[] names = new CssName?[table.Members.Count];
    private readonly DynamicStyle?[] methods = new DynamicStyle?[table.Members.Count];
    private readonly Dictionary<string, string> scopes = new(table.ViewScopes);
    private readonly Dictionary<string, int> inlineIndexes = table
        .Members.Index()
        .Where(entry => entry.Item.Kind == MemberKind.Inline)
        .ToDictionary(entry => entry.Item.Name, entry => entry.Index);

    public StyleTable Table { get; } = table;

    /// <summary>How a member is named to people: <c>Styles.Card</c>.</summary>
    public static string ShortName(Member member) =>
        member.Kind == MemberKind.Inline ? "css" : string.Join('.', member.Name.Split('.').TakeLast(2));

    public StyleSet Style(int index) => styles[index] ?? CreateStyle(index);

    public CssName Name(int index) =>
        names[index] ??= new CssName(
            Table.Members[index].Definition ?? throw new ArgumentOutOfRangeException(nameof(index))
        );

    public DynamicStyle Method(int index) =>
        methods[index] ??= new DynamicStyle(Table.Members[index], ShortName(Table.Members[index]));

    public StyleSet? FindInline(string css) => inlineIndexes.TryGetValue(css, out var index) ? Style(index) : null;

    public Dictionary<string, StyleSet> AllInline() =>
        inlineIndexes.ToDictionary(entry => entry.Key, entry => Style(entry.Value));

    public string? ScopeOf(string viewPath) => scopes.GetValueOrDefault(viewPath);

    // Compositions are cached by the identity of their parts, so a member must have only one value.
    private StyleSet CreateStyle(int index)
    {
        var member = Table.Members[index];
        var style = new StyleSet(member.Parts[0], [ShortName(member)], [], isTransient: false);
        return Interlocked.CompareExchange(ref styles[index], style, null) ?? style;
    }
}
