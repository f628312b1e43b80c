using System.Text;

namespace StyleMiddleware.Language.Syntax;

/// <summary>
/// Prints tokens without the white space that carries no meaning. Class names are hashes of this text.
/// </summary>
internal static class Printer
{
    /// <summary>Keeps every space and quote. For custom properties, whose text is their value.</summary>
    public static string Exact(IReadOnlyList<Token> tokens) => Print(tokens, tight: null);

    public static string Value(IReadOnlyList<Token> tokens) => Compact(tokens, tight: ",/");

    public static string Selector(IReadOnlyList<Token> tokens) => Compact(tokens, tight: ",>+~");

    /// <summary>The part of an at-rule between its keyword and its block, with the keyword.</summary>
    public static string AtRule(string keyword, IReadOnlyList<Token> prelude)
    {
        if (prelude.Count == 0)
        {
            return $"@{keyword}";
        }

        var text = keyword is "media" or "container" or "layer" ? Compact(prelude, tight: ",:") : Exact(prelude);
        return $"@{keyword} {text}";
    }

    private static string Compact(IReadOnlyList<Token> tokens, string tight)
    {
        // A style query compares custom properties token by token, white space included.
        var hasStyleQuery = tokens.Any(token => token.Is(TokenKind.Function, "style"));
        return hasStyleQuery ? Exact(tokens) : Print(tokens, tight);
    }

    /// <param name="tokens">What to print.</param>
    /// <param name="tight">The delimiters that need no space beside them; null to keep spaces and quotes.</param>
    private static string Print(IReadOnlyList<Token> tokens, string? tight)
    {
        var text = new StringBuilder();
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (token.IsSpace && !IsSpaceNeeded(tokens.At(i - 1), tokens.At(i + 1), tight))
            {
                continue;
            }

            // Outside a string, "</style" has no escaped form that reads as the same tokens.
            if (token.Is('/') && EndsWith(text, '<'))
            {
                text.Append(' ');
            }

            var requote = tight is not null && token.Kind == TokenKind.String;
            text.Append(requote ? CssEscape.Quote(token.Value) : token.Text);
        }

        return text.ToString();
    }

    private static bool EndsWith(StringBuilder text, char c) => text.Length > 0 && text[text.Length - 1] == c;

    private static bool IsSpaceNeeded(Token? before, Token? after, string? tight)
    {
        if (before is null || after is null || before.IsSpace)
        {
            return false;
        }

        if (tight is null || CouldStartComment(before, after))
        {
            return true;
        }

        var isInsideBracket = before.Opens || after.Closes;
        return !isInsideBracket && !IsTight(before, tight) && !IsTight(after, tight);
    }

    private static bool IsTight(Token token, string tight) =>
        token.Kind == TokenKind.Delim && tight.Contains(token.Text);

    // Verbatim text may start or end with anything.
    private static bool CouldStartComment(Token before, Token after)
    {
        if (before.Is('/'))
        {
            return after.Is('*') || after.Is('/') || after.Kind == TokenKind.Verbatim;
        }

        return before.Kind == TokenKind.Verbatim && after.Is('/');
    }
}
