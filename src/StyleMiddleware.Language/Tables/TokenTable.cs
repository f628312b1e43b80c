using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Tables;

/// <summary>The stored form of an assembly's token files. Compiled libraries hold it, so it only ever gains versions.</summary>
internal static class TokenTable
{
    private const int Version = 1;

    /// <summary>The full name of the generated class whose attribute holds it.</summary>
    public static string ClassOf(string assemblyName) => $"{TableClass.Namespace}.{NameOf(assemblyName)}";

    public static string NameOf(string assemblyName) => TableClass.NameFor(assemblyName) + "_Tokens";

    public static string Encode(IReadOnlyList<TokenSource> sources)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);

        void List<T>(IReadOnlyList<T> items, Action<T> write)
        {
            writer.Write(items.Count);
            foreach (var item in items)
            {
                write(item);
            }
        }

        void Text(string text) => writer.Write(CssEscape.WellFormed(text));

        void Token(KeyValuePair<string, string> token)
        {
            Text(token.Key);
            Text(token.Value);
        }

        void Choice(SourceChoice choice)
        {
            Text(choice.Name);
            Text(choice.Media);
            List(choice.Tokens, Token);
        }

        void Axis(SourceAxis axis)
        {
            Text(axis.Name);
            List(axis.Choices, Choice);
        }

        void Source(TokenSource source)
        {
            Text(source.File);
            List(source.Defaults, Token);
            List(source.Axes, Axis);
        }

        writer.Write(Version);
        List(sources, Source);
        return Convert.ToBase64String(bytes.ToArray());
    }

    /// <exception cref="InvalidDataException">The text is damaged, or from a later version.</exception>
    public static List<TokenSource> Decode(string text)
    {
        try
        {
            using var reader = new BinaryReader(new MemoryStream(Convert.FromBase64String(text)));
            return reader.ReadInt32() > Version
                ? throw new InvalidDataException(
                    "Its tokens were written by a later version of StyleMiddleware. Update the StyleMiddleware package."
                )
                : Read(reader);
        }
        catch (Exception exception) when (exception is FormatException or IOException or ArgumentException)
        {
            throw new InvalidDataException("Its stored tokens are damaged. Build it again.", exception);
        }
    }

    private static List<TokenSource> Read(BinaryReader reader)
    {
        List<T> List<T>(Func<T> read)
        {
            var items = new List<T>();
            for (var count = reader.ReadInt32(); count > 0; count--)
            {
                items.Add(read());
            }

            return items;
        }

        KeyValuePair<string, string> Token() => new(reader.ReadString(), reader.ReadString());
        SourceChoice Choice() => new(reader.ReadString(), reader.ReadString(), List(Token));
        SourceAxis Axis() => new(reader.ReadString(), List(Choice));
        return List(() => new TokenSource(reader.ReadString(), List(Token), List(Axis)));
    }
}
