namespace StyleMiddleware.Language.Syntax;

/// <summary>
/// Turns text into tokens by CSS Syntax 3. Where a browser would recover from an error this throws, so the tokens
/// that it returns are always whole and their brackets always match.
/// </summary>
internal static class Tokenizer
{
    /// <summary>Reads a style as users write it, with <c>//</c> comments and <c>$references</c>.</summary>
    public static List<Token> ReadSource(string text) => Read(text, isSource: true);

    /// <summary>Reads CSS as a browser sees it.</summary>
    public static List<Token> ReadCss(string text) => Read(text, isSource: false);

    /// <summary>The same for text that is reported elsewhere, with the place for each of its ranges.</summary>
    public static List<Token> ReadCss(string text, Func<SourceRange, SourceRange> place)
    {
        try
        {
            return ReadCss(text).ConvertAll(token => token with { Range = place(token.Range) });
        }
        catch (ProblemException exception)
        {
            throw new ProblemException(exception.Problem with { Range = place(exception.Problem.Range) });
        }
    }

    /// <summary>The same for CSS that was put together, which is one verbatim token if it is past a limit.</summary>
    public static List<Token> ReadCssOrWhole(string text)
    {
        try
        {
            return ReadCss(text);
        }
        catch (ProblemException)
        {
            return [Token.Of(TokenKind.Verbatim, text)];
        }
    }

    public static bool IsNameChar(char c) => Characters.IsName(c);

    private static List<Token> Read(string text, bool isSource)
    {
        if (text.Length > Limits.SourceLength)
        {
            throw ProblemException.Limit(new(0, 1), Limits.SourceLength, "characters of CSS in one place", "Split it.");
        }

        var scanner = new Scanner(CssEscape.WellFormed(text));
        var brackets = new Brackets();
        var tokens = new List<Token>();
        while (!scanner.AtEnd)
        {
            scanner.StartToken();
            var token = Gap.IsNext(scanner, lineComments: isSource)
                ? Gap.Read(scanner, lineComments: isSource, previous: tokens.At(tokens.Count - 1))
                : ReadToken(scanner, isSource);
            if (token is not null)
            {
                brackets.Track(token);
                tokens.Add(token);
            }
        }

        brackets.RequireAllClosed();
        return tokens;
    }

    private static Token ReadToken(Scanner scanner, bool isSource) =>
        scanner.Peek() switch
        {
            '"' or '\'' => Literal.ReadString(scanner),
            '@' when scanner.AtName(1) => ReadMarkedName(scanner, TokenKind.AtKeyword),
            '#' when scanner.AtNameCharacter(1) => ReadMarkedName(scanner, TokenKind.Hash),
            // '$=' belongs to attribute selectors.
            '$' when isSource && scanner.Peek(1) != '=' => ReadReference(scanner),
            _ => TryReadNumber(scanner) ?? TryReadWord(scanner) ?? ReadDelimiter(scanner),
        };

    private static Token ReadMarkedName(Scanner scanner, TokenKind kind)
    {
        scanner.Copy();
        scanner.ReadName();
        return scanner.EndToken(kind);
    }

    private static Token ReadReference(Scanner scanner)
    {
        var length = ReferenceSyntax.Length(scanner.Text, scanner.Position, dotted: true, out var name);
        if (length == 0)
        {
            scanner.Skip();
            throw ProblemException.Syntax(
                scanner.Range,
                "A '$' must be followed by a name, as in '$width' or '${width}px'."
            );
        }

        scanner.Copy(length);
        scanner.Value.Append(name);
        return scanner.EndToken(TokenKind.Reference);
    }

    private static Token? TryReadNumber(Scanner scanner)
    {
        var length = NumberSyntax.Length(scanner.Text, scanner.Position);
        if (length == 0)
        {
            return null;
        }

        scanner.Copy(length);
        if (scanner.AtName())
        {
            scanner.ReadName();
            return scanner.EndToken(TokenKind.Dimension);
        }

        if (scanner.Peek() == '%')
        {
            scanner.Copy();
            return scanner.EndToken(TokenKind.Percentage);
        }

        return scanner.EndToken(TokenKind.Number);
    }

    private static Token? TryReadWord(Scanner scanner)
    {
        if (!scanner.AtName())
        {
            return null;
        }

        scanner.ReadName();
        if (scanner.Peek() != '(')
        {
            return scanner.EndToken(TokenKind.Ident);
        }

        scanner.Copy();
        var isUrl = scanner.Value.ToString().Equals("url", StringComparison.OrdinalIgnoreCase);
        return isUrl && !Literal.IsQuoteNext(scanner) ? Literal.ReadUrl(scanner) : scanner.EndToken(TokenKind.Function);
    }

    private static Token ReadDelimiter(Scanner scanner)
    {
        var c = scanner.Peek();
        scanner.Copy();
        if (c == '\\')
        {
            throw ProblemException.Syntax(scanner.Range, "This '\\' escapes nothing. Remove it.");
        }

        if (char.IsControl(c))
        {
            throw ProblemException.Syntax(scanner.Range, "A control character cannot stand here. Remove it.");
        }

        return scanner.EndToken(TokenKind.Delim);
    }
}
