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
    public static StyleTable DecodeTable(string text) =>
        Decode(text, reader => new StyleTable(
            reader.List(reader.Text),
            reader.List(reader.Member),
            reader.List(reader.Rule),
            reader.List(reader.Global),
            reader.List(reader.Pair),
            reader.List(reader.Pair)
        ));

    /// <exception cref="InvalidDataException">The text is damaged, or from a later version.</exception>
    public static (IReadOnlyList<Rule> Rules, IReadOnlyList<Definition> Definitions) DecodeRules(string text) =>
        Decode(text, reader => (reader.List(reader.Rule), reader.List(reader.Definition)));

    private static T Decode<T>(string text, Func<TableReader, T> read)
    {
        try
        {
            using var reader = new TableReader(Convert.FromBase64String(text));
            return reader.Read7BitEncodedInt() <= TableWriter.Version
                ? read(reader)
                : throw new InvalidDataException(
                    "Its styles were written by a later version of StyleMiddleware. Update the StyleMiddleware package."
                );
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
        if (Read7BitEncodedInt() is not 0 and var number)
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

    private string Text() => Pooled(strings, ReadString);

    private KeyValuePair<string, string> Pair() => new(Text(), Text());

    private Rule Rule() =>
        List(Declaration) switch
        {
            { Count: 0 } => throw new FormatException(),
            { Count: 1 } single => single[0].Atom,
            var several => new Rule(several),
        };

    private Member Member() =>
        new(
            Text(),
            (MemberKind)ReadByte(),
            ReadBoolean(),
            List(() => new Style(List(Text), List(Declaration))),
            List(Definition).FirstOrDefault(),
            List(Text),
            new MemberSource(
                Text(),
                Read7BitEncodedInt(),
                Text(),
                List(() => new KeyValuePair<Declaration, int>(Declaration(), Read7BitEncodedInt()))
            )
        );

    private GlobalRule Global() => new((GlobalKind)ReadByte(), Text(), Text(), List(Definition));

    private Definition Definition() => Pooled(definitions, () => new Definition(Text(), Text(), List(Definition)));

    private Declaration Declaration() =>
        Pooled(declarations, () =>
            new Declaration(
                List(() =>
                    new Condition(Text(), ReadBoolean() ? new WidthRange(ReadDouble(), ReadDouble(), Text()) : null)
                ),
                new Selector(Text(), ReadInt64(), Text(), ReadBoolean()),
                PropertyTable.Get(Text()),
                List(Text),
                ReadBoolean(),
                List(Definition),
                ReadBoolean(),
                ReadBoolean()
            )
        );
}
