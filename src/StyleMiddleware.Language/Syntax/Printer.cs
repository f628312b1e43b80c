using System.Text;

namespace StyleMiddleware.Language.Syntax;

/// <summary>Prints tokens without the white space that carries no meaning. Class names are hashes of this text.</summary>
internal static class Printer
{
    /// <summary>Keeps every space and quote. For custom properties, whose text is their value.</summary>
    public static string Exact(IReadOnlyList<Token> tokens) => Print(tokens, null, requote: false);

    public static string Value(IReadOnlyList<Token> tokens) => Print(tokens, ",/", requote: true);

    public static string Selector(IReadOnlyList<Token> tokens) => Print(tokens, ",>+~", requote: true);

    /// <summary>The part of an at-rule between its keyword and its block, with the keyword.</summary>
    public static string AtRule(string keyword, IReadOnlyList<Token> prelude) =>
        prelude.Count == 0
            ? $"@{keyword}"
            : $"@{keyword} {(keyword is "media" or "container" or "layer" ? Print(prelude, ",:", requote: true) : Exact(prelude))}";

    private static string Print(IReadOnlyList<Token> tokens, string? tight, bool requote)
    {
        // A style query compares custom properties token by token, white space included.
        if (tokens.Any(token => token.Is(TokenKind.Function, "style")))
        {
            (tight, requote) = (null, false);
        }

        bool IsTight(Token token) => token.Kind == TokenKind.Delim && tight?.Contains(token.Text) == true;
        bool IsNeeded(Token before, Token after) =>
            tight is null
            || (before.Is('/') && (after.Is('*') || after.Is('/') || after.Kind == TokenKind.Verbatim))
            || (after.Is('/') && before.Kind == TokenKind.Verbatim)
            || !(IsTight(before) || IsTight(after) || before.Opens || after.Closes);

        var text = new StringBuilder();
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (
                token.IsSpace
                && (i == 0 || i == tokens.Count - 1 || tokens[i - 1].IsSpace || !IsNeeded(tokens[i - 1], tokens[i + 1]))
            )
            {
                continue;
            }

            // Outside a string, "</style" has no escaped form that reads as the same tokens.
            if (token.Is('/') && text.Length > 0 && text[text.Length - 1] == '<')
            {
                text.Append(' ');
            }

            text.Append(requote && token.Kind == TokenKind.String ? CssEscape.Quote(token.Value) : token.Text);
        }

        return text.ToString();
    }
}
