namespace StyleMiddleware.Language.Syntax;

/// <summary>Ways to walk a run of tokens whose brackets match.</summary>
internal static class TokenList
{
    public static SourceRange Range(this IReadOnlyList<Token> tokens) =>
        tokens.Count == 0 ? default : new(tokens[0].Range.Start, tokens[tokens.Count - 1].Range.End);

    /// <summary>
    /// The index of the bracket that closes the token at <paramref name="index"/>; that index itself if it opens
    /// nothing.
    /// </summary>
    public static int EndOf(this IReadOnlyList<Token> tokens, int index)
    {
        var depth = tokens[index].DepthChange;
        while (depth > 0)
        {
            index++;
            depth += tokens[index].DepthChange;
        }

        return index;
    }

    /// <summary>
    /// The indexes of the tokens that stand outside all brackets, and of the opening brackets themselves.
    /// </summary>
    public static IEnumerable<int> TopLevel(this IReadOnlyList<Token> tokens)
    {
        for (var i = 0; i < tokens.Count; i = tokens.EndOf(i) + 1)
        {
            yield return i;
        }
    }

    /// <summary>
    /// The tokens from <paramref name="start"/> up to <paramref name="end"/>, without white space or comments at either
    /// end.
    /// </summary>
    public static List<Token> Trim(this IReadOnlyList<Token> tokens, int start, int end)
    {
        while (start < end && tokens[start].IsGap)
        {
            start++;
        }

        while (start < end && tokens[end - 1].IsGap)
        {
            end--;
        }

        var result = new List<Token>(end - start);
        for (var i = start; i < end; i++)
        {
            result.Add(tokens[i]);
        }

        return result;
    }

    /// <summary>The indexes of the tokens that pass a test, inside brackets too.</summary>
    public static IEnumerable<int> IndexesOf(this IReadOnlyList<Token> tokens, Func<Token, bool> test) =>
        Enumerable.Range(0, tokens.Count).Where(i => test(tokens[i]));

    /// <summary>Each token, with the brackets that are open around it, innermost first. The stack is reused.</summary>
    public static IEnumerable<(Token Token, Stack<Token> Open)> WithBrackets(this IReadOnlyList<Token> tokens)
    {
        var open = new Stack<Token>();
        foreach (var token in tokens)
        {
            yield return (token, open);
            if (token.Opens)
            {
                open.Push(token);
            }
            else if (token.Closes)
            {
                open.Pop();
            }
        }
    }

    /// <summary>What stands between the bracket at <paramref name="index"/> and its partner.</summary>
    public static List<Token> Inside(this IReadOnlyList<Token> tokens, int index) =>
        tokens.Trim(index + 1, tokens.EndOf(index));

    public static List<List<Token>> SplitAtCommas(this IReadOnlyList<Token> tokens) =>
        tokens.SplitAt(token => token.Is(','));

    public static List<List<Token>> SplitAt(this IReadOnlyList<Token> tokens, Func<Token, bool> isSeparator)
    {
        var parts = new List<List<Token>>();
        var start = 0;
        foreach (var i in tokens.TopLevel().Where(i => isSeparator(tokens[i])))
        {
            parts.Add(tokens.Trim(start, i));
            start = i + 1;
        }

        parts.Add(tokens.Trim(start, tokens.Count));
        return parts;
    }

    public static Token? At(this IReadOnlyList<Token> tokens, int index) =>
        index >= 0 && index < tokens.Count ? tokens[index] : null;

    public static bool IsAt(this IReadOnlyList<Token> tokens, int index, char delimiter) =>
        tokens.At(index)?.Is(delimiter) == true;
}
