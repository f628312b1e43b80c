using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Sheets;

/// <summary>Finds the tokens of compact CSS that can be spelt another way.</summary>
internal static class ValueTokens
{
    /// <summary>
    /// The tokens that stand apart in declarations' values. A custom property's text is its value, so not there.
    /// </summary>
    public static List<Token> In(string css)
    {
        var tokens = Read(css);
        var found = new List<Token>();
        for (var i = 1; i < tokens.Count - 1; i++)
        {
            if (!StartsDeclaration(tokens, i))
            {
                continue;
            }

            var isCustom = tokens[i].Value.StartsWith("--", StringComparison.Ordinal);
            var end = EndOfValue(tokens, i, isCustom);
            var isSelector = end == tokens.Count || tokens[end].Is('{');
            if (!isCustom && !isSelector)
            {
                var value = Enumerable.Range(i + 2, end - i - 2);
                found.AddRange(value.Where(k => StandsApart(tokens, k)).Select(k => tokens[k]));
            }

            i = end;
        }

        return found;
    }

    private static List<Token> Read(string css)
    {
        try
        {
            return Tokenizer.ReadCss(css);
        }
        catch (ProblemException)
        {
            // An include can nest CSS more deeply than the tokenizer goes.
            return [];
        }
    }

    private static bool StartsDeclaration(List<Token> tokens, int index) =>
        tokens[index - 1].Text is "{" or "}" or ";"
        && tokens[index].Kind == TokenKind.Ident
        && tokens[index + 1].Is(':');

    private static int EndOfValue(List<Token> tokens, int start, bool mayHoldBlocks)
    {
        bool Ends(Token token) => token.Is(';') || token.Is('}') || (token.Is('{') && !mayHoldBlocks);

        var end = start;
        while (end < tokens.Count && !Ends(tokens[end]))
        {
            end = tokens.EndOf(end) + 1;
        }

        return end;
    }

    // A shorter spelling could run into a neighbour that touches it.
    private static bool StandsApart(List<Token> tokens, int index) =>
        Parts(tokens[index - 1]) && Parts(tokens[index + 1]);

    private static bool Parts(Token neighbour) =>
        neighbour.IsSpace || neighbour.Opens || neighbour.Closes || neighbour.Text is ":" or ";" or "," or "/" or "!";
}
