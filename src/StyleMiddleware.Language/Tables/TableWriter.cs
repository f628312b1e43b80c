using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Selectors;

namespace StyleMiddleware.Language.Tables;

/// <summary>Writes the stored form of tables and of cached markup's rules. docs/architecture.md describes it.</summary>
internal sealed class TableWriter : BinaryWriter
{
    public const int Version = 1;

    private readonly Dictionary<string, int> strings = [];
    private readonly Dictionary<string, int> declarations = [];
    private readonly Dictionary<string, int> definitions = [];

    private TableWriter(MemoryStream stream)
        : base(stream, new UTF8Encoding(false)) { }

    public static string Encode(StyleTable table) =>
        Encode(writer =>
        {
            writer.List(table.Libraries, writer.Text);
            writer.List(table.Members, writer.Member);
            writer.List(table.Composed, writer.Rule);
            writer.List(table.Globals, writer.Global);
            writer.List(table.CustomMedia, writer.Pair);
            writer.List(table.ViewScopes, writer.Pair);
        });

    public static string Encode(IReadOnlyList<Rule> rules, IReadOnlyList<Definition> definitions) =>
        Encode(writer =>
        {
            writer.List(rules, writer.Rule);
            writer.List(definitions, writer.Definition);

            // Any other name follows from its rule's content.
            if (rules.Any(rule => rule.IsNumbered))
            {
                writer.List(rules, rule => writer.Text(rule.IsNumbered ? rule.Name : ""));
            }
        });

    private static string Encode(Action<TableWriter> write)
    {
        var stream = new MemoryStream();
        using var writer = new TableWriter(stream);
        writer.Write7BitEncodedInt(Version);
        write(writer);
        return Convert.ToBase64String(stream.ToArray());
    }

    private void List<T>(IReadOnlyList<T> items, Action<T> write)
    {
        Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    // Writes 0 for something new, which must then follow, or the number of its earlier copy.
    private bool IsNew(Dictionary<string, int> pool, string key)
    {
        var known = pool.TryGetValue(key, out var number);
        Write7BitEncodedInt(number);
        if (!known)
        {
            pool[key] = pool.Count + 1;
        }

        return !known;
    }

    private void Text(string text)
    {
        if (IsNew(strings, text))
        {
            Write(text);
        }
    }

    private void Pair(KeyValuePair<string, string> pair)
    {
        Text(pair.Key);
        Text(pair.Value);
    }

    private void Rule(Rule rule) => List(rule.Declarations, Declaration);

    private void Member(Member member)
    {
        Text(member.Name);
        Write((byte)member.Kind);
        Write(member.IsShared);
        List(member.Parts, Style);
        List<Definition>(member.Definition is null ? [] : [member.Definition], Definition);
        List(member.Parameters, Text);
        Source(member.Source);
    }

    private void Style(Style style)
    {
        List(style.Markers, Text);
        List(style.Declarations, Declaration);
    }

    private void Source(MemberSource source)
    {
        Text(source.File);
        Write7BitEncodedInt(source.Line);
        Text(source.Text);
        List(source.Lines, Line);
    }

    private void Line(KeyValuePair<Declaration, int> line)
    {
        Declaration(line.Key);
        Write7BitEncodedInt(line.Value);
    }

    private void Global(GlobalRule rule)
    {
        Write((byte)rule.Kind);
        Text(rule.Name);
        Text(rule.Css);
        List(rule.Needs, Definition);
    }

    private void Definition(Definition definition)
    {
        if (IsNew(definitions, definition.Name))
        {
            Text(definition.Name);
            Text(definition.Css);
            List(definition.Needs, Definition);
        }
    }

    private void Declaration(Declaration declaration)
    {
        if (!IsNew(declarations, declaration.Content + declaration.IsDynamic))
        {
            return;
        }

        List(declaration.Conditions, Condition);
        Selector(declaration.Selector);
        Text(declaration.Property.Name);
        List(declaration.Values, Text);
        Write(declaration.Important);
        List(declaration.Needs, Definition);
        Write(declaration.IsPrefixed);
        Write(declaration.IsDynamic);
    }

    private void Selector(Selector selector)
    {
        Text(selector.Text);
        Write(selector.Specificity);
        Text(selector.PseudoElement);
        Write(selector.Reaches);
    }

    private void Condition(Condition condition)
    {
        Text(condition.Text);
        Write(condition.Widths is not null);
        if (condition.Widths is { } widths)
        {
            Write(widths.Min);
            Write(widths.Max);
            Text(widths.Unit);
        }
    }
}
