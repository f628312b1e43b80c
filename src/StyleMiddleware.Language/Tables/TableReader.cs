using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Selectors;

namespace StyleMiddleware.Language.Tables;

/// <summary>Reads what <see cref="TableWriter"/> wrote, in this version or any earlier one.</summary>
internal sealed class TableReader : BinaryReader
{
    private readonly List<string?> strings = [];
    private readonly List<Declaration?> declarations = [];
    private readonly List<Definition?> definitions = [];

    private TableReader(byte[] bytes)
        : base(new MemoryStream(bytes), new UTF8Encoding(false)) { }

    /// <exception cref="InvalidDataException">The text is damaged, or from a later version.</exception>
    public static StyleTable DecodeTable(string text) => Decode(text, reader => reader.Table());

    /// <exception cref="InvalidDataException">The text is damaged, or from a later version.</exception>
    public static (IReadOnlyList<Rule> Rules, IReadOnlyList<Definition> Definitions) DecodeRules(string text) =>
        Decode(text, reader => reader.RulesOfMarkup());

    private static T Decode<T>(string text, Func<TableReader, T> read)
    {
        try
        {
            using var reader = new TableReader(Convert.FromBase64String(text));
            var version = reader.Read7BitEncodedInt();
            if (version > TableWriter.Version)
            {
                throw new InvalidDataException(
                    "Its styles were written by a later version of StyleMiddleware. Update the StyleMiddleware package."
                );
            }

            return read(reader);
        }
        catch (Exception exception) when (exception is FormatException or IOException or ArgumentException)
        {
            throw new InvalidDataException("Its stored styles are damaged. Build it again.", exception);
        }
    }

    private List<T> List<T>(Func<T> read)
    {
        var items = new List<T>();
        for (var count = Read7BitEncodedInt(); count > 0; count--)
        {
            items.Add(read());
        }

        return items;
    }

    private T Pooled<T>(List<T?> pool, Func<T> read)
        where T : class
    {
        var number = Read7BitEncodedInt();
        if (number != 0)
        {
            return pool[number - 1] ?? throw new FormatException();
        }

        // The writer numbers a thing before what it contains.
        var index = pool.Count;
        pool.Add(null);
        var item = read();
        pool[index] = item;
        return item;
    }

    // Arguments are evaluated as they are written, so their order below is the format's.
    private StyleTable Table() =>
        new(
            Libraries: List(Text),
            Members: List(Member),
            Composed: List(Rule),
            Globals: List(Global),
            CustomMedia: List(Pair),
            ViewScopes: List(Pair)
        );

    private string Text() => Pooled(strings, ReadString);

    private KeyValuePair<string, string> Pair() => new(Text(), Text());

    private (IReadOnlyList<Rule>, IReadOnlyList<Definition>) RulesOfMarkup()
    {
        var rules = List(Rule);
        var needed = List(Definition);
        if (BaseStream.Position == BaseStream.Length)
        {
            return (rules, needed);
        }

        var names = List(Text);
        var named = rules.Zip(names, (rule, name) => name.Length == 0 ? rule : new Rule(rule.Declarations, name));
        return names.Count == rules.Count ? ([.. named], needed) : throw new FormatException();
    }

    private Rule Rule() =>
        List(Declaration) switch
        {
            { Count: 0 } => throw new FormatException(),
            { Count: 1 } single => single[0].Atom,
            var several => new Rule(several),
        };

    private Member Member() =>
        new(
            Name: Text(),
            Kind: (MemberKind)ReadByte(),
            IsShared: ReadBoolean(),
            Parts: List(Style),
            Definition: List(Definition).FirstOrDefault(),
            Parameters: List(Text),
            Source: Source()
        );

    private Style Style() => new(Markers: List(Text), Declarations: List(Declaration));

    private MemberSource Source() => new(File: Text(), Line: Read7BitEncodedInt(), Text: Text(), Lines: List(Line));

    private KeyValuePair<Declaration, int> Line() => new(Declaration(), Read7BitEncodedInt());

    private GlobalRule Global() =>
        new(Kind: (GlobalKind)ReadByte(), Name: Text(), Css: Text(), Needs: List(Definition));

    private Definition Definition() => Pooled(definitions, NewDefinition);

    private Definition NewDefinition() => new(Name: Text(), Css: Text(), Needs: List(Definition));

    private Declaration Declaration() => Pooled(declarations, NewDeclaration);

    private Declaration NewDeclaration() =>
        new(
            Conditions: List(Condition),
            Selector: Selector(),
            Property: PropertyTable.Get(Text()),
            Values: List(Text),
            Important: ReadBoolean(),
            Needs: List(Definition),
            IsPrefixed: ReadBoolean(),
            IsDynamic: ReadBoolean()
        );

    private Condition Condition() => new(Text: Text(), Widths: ReadBoolean() ? Widths() : null);

    private WidthRange Widths() => new(Min: ReadDouble(), Max: ReadDouble(), Unit: Text());

    private Selector Selector() =>
        new(Text: Text(), Specificity: ReadInt64(), PseudoElement: Text(), Reaches: ReadBoolean());
}
