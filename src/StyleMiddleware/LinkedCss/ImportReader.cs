using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.LinkedCss;

internal static class ImportReader
{
    /// <param name="statement">An <c>@import</c> without its semicolon.</param>
    /// <exception cref="UnusableFileException">It cannot be read.</exception>
    public static ImportRule Read(string statement)
    {
        var tokens = Tokens(statement);
        var parts = new Queue<int>(tokens.TopLevel().Where(index => !tokens[index].IsSpace).Skip(1));
        var url = parts.TryDequeue(out var first) ? UrlAt(tokens, first) : null;
        string Inside(int index) => statement[tokens[index].Range.End..tokens[tokens.EndOf(index)].Range.Start];

        var layer = parts.TryPeek(out var next) && tokens[next].Name == "layer" ? parts.Dequeue() : -1;
        var heads = new List<string>();
        if (parts.TryPeek(out next) && tokens[next].Is(TokenKind.Function, "supports"))
        {
            heads.Add($"@supports ({Inside(parts.Dequeue())})");
        }

        if (parts.TryPeek(out next))
        {
            heads.Add("@media " + statement[tokens[next].Range.Start..]);
        }

        if (layer >= 0)
        {
            heads.Add(tokens[layer].Kind == TokenKind.Function ? "@layer " + Inside(layer) : "@layer");
        }

        return new ImportRule(url ?? throw Unreadable(), [.. heads]);
    }

    private static UnusableFileException Unreadable() => new("has an @import that cannot be read");

    private static List<Token> Tokens(string statement)
    {
        try
        {
            return Tokenizer.ReadCss(statement);
        }
        catch (ProblemException)
        {
            throw Unreadable();
        }
    }

    private static string? UrlAt(List<Token> tokens, int index) =>
        tokens[index] switch
        {
            { Kind: TokenKind.String or TokenKind.Url } url => url.Value,
            { Kind: TokenKind.Function, Name: "url" } when tokens.Inside(index) is [{ Kind: TokenKind.String } text] =>
                text.Value,
            _ => null,
        };
}
