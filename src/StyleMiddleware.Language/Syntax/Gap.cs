using static StyleMiddleware.Language.Syntax.Characters;

namespace StyleMiddleware.Language.Syntax;

/// <summary>Reads a run of white space and comments.</summary>
internal static class Gap
{
    public static bool IsNext(Scanner scanner, bool lineComments) =>
        IsSpace(scanner.Peek()) || scanner.AtPair('/', '*') || (lineComments && scanner.AtPair('/', '/'));

    /// <summary>What has to be printed for the gap: a space, a separator, or nothing.</summary>
    public static Token? Read(Scanner scanner, bool lineComments, Token? previous)
    {
        var hasSpace = false;
        while (IsNext(scanner, lineComments))
        {
            if (scanner.AtPair('/', '*'))
            {
                SkipComment(scanner);
                continue;
            }

            hasSpace = true;
            if (IsSpace(scanner.Peek()))
            {
                scanner.Skip();
            }
            else
            {
                SkipLine(scanner);
            }
        }

        if (hasSpace)
        {
            return Token.Of(TokenKind.Whitespace, " ", scanner.Range);
        }

        var separates = previous is not null && WouldJoin(previous, scanner.Peek(), scanner.Peek(1));
        return separates ? Token.Of(TokenKind.Verbatim, Token.Separator, scanner.Range) : null;
    }

    private static void SkipComment(Scanner scanner)
    {
        var opening = new SourceRange(scanner.Position, scanner.Position + 2);
        var closing = scanner.Text.IndexOf("*/", opening.End, StringComparison.Ordinal);
        if (closing < 0)
        {
            throw ProblemException.Syntax(opening, "This comment is never closed. Add '*/'.");
        }

        scanner.Skip(closing + 2 - opening.Start);
    }

    private static void SkipLine(Scanner scanner)
    {
        while (!scanner.AtEnd && !IsNewline(scanner.Peek()))
        {
            scanner.Skip();
        }
    }

    // Whether the text ahead would read as part of the previous token if the comment between them were dropped.
    private static bool WouldJoin(Token previous, char next, char afterNext)
    {
        if (previous.Kind is TokenKind.String or TokenKind.Url or TokenKind.Function or TokenKind.Percentage)
        {
            return false;
        }

        var continuesName = IsName(next) || next is '\\' or '$';
        if (previous.Kind == TokenKind.Delim)
        {
            var canStartToken = "#@-+./".Contains(previous.Text);
            return canStartToken && (continuesName || next is '.' or '*');
        }

        var continuesNumber = next is '.' or '+' && IsDigit(afterNext);
        return continuesName || continuesNumber || next is '(' or '%';
    }
}
