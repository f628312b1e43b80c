using static StyleMiddleware.Language.Syntax.Characters;

namespace StyleMiddleware.Language.Syntax;

/// <summary>Reads the two tokens that hold any text: strings, and URLs without quotes.</summary>
internal static class Literal
{
    public static Token ReadString(Scanner scanner)
    {
        var quote = scanner.Peek();
        scanner.Copy();
        while (scanner.Peek() != quote)
        {
            var c = scanner.Peek();
            var continuesOnNextLine = c == '\\' && IsNewline(scanner.Peek(1));
            if (continuesOnNextLine)
            {
                scanner.Skip();
                scanner.SkipOneSpace();
                continue;
            }

            var endsLine = c == End || IsNewline(c);
            if (endsLine || AtLoneBackslash(scanner))
            {
                var message = $"This string is never closed. Add a {quote} on the same line.";
                throw ProblemException.Syntax(scanner.Range, message);
            }

            scanner.ReadCharacter();
        }

        scanner.Copy();
        return scanner.EndToken(TokenKind.String);
    }

    /// <summary>Whether what follows <c>url(</c> is a string, which makes it a function like any other.</summary>
    public static bool IsQuoteNext(Scanner scanner)
    {
        var offset = 0;
        while (IsSpace(scanner.Peek(offset)))
        {
            offset++;
        }

        return IsQuote(scanner.Peek(offset));
    }

    /// <summary>Reads what follows <c>url(</c>.</summary>
    public static Token ReadUrl(Scanner scanner)
    {
        scanner.Value.Clear();
        SkipSpace(scanner);
        while (FitsUrl(scanner.Peek()) && !AtLoneBackslash(scanner))
        {
            scanner.ReadCharacter();
        }

        SkipSpace(scanner);
        if (scanner.AtEnd)
        {
            throw ProblemException.Syntax(scanner.Range, "This 'url(' is never closed. Add a ')'.");
        }

        if (scanner.Peek() != ')')
        {
            throw ProblemException.Syntax(
                scanner.Range,
                "A URL with spaces, quotes or brackets must be in quotes: url(\"…\")."
            );
        }

        scanner.Copy();
        return scanner.EndToken(TokenKind.Url);
    }

    private static bool FitsUrl(char c) => c is not (<= ' ' or '"' or '\'' or '(' or ')' or '\x7f');

    private static bool AtLoneBackslash(Scanner scanner) => scanner.Peek() == '\\' && !scanner.AtEscape();

    private static void SkipSpace(Scanner scanner)
    {
        while (IsSpace(scanner.Peek()))
        {
            scanner.Skip();
        }
    }
}
