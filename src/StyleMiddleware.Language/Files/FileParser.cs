using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>The syntax of a CSS file.</summary>
/// <param name="Nodes">All that browsers would keep.</param>
/// <param name="Skipped">Why each of the rest was left out.</param>
/// <param name="Errors">What is wrong beyond one statement. The nodes are then the best guess.</param>
internal sealed record ParsedFile(
    IReadOnlyList<Node> Nodes,
    IReadOnlyList<Problem> Skipped,
    IReadOnlyList<Problem> Errors
);

/// <summary>Reads standard CSS as a browser does: it leaves out a statement that makes no sense.</summary>
internal sealed class FileParser
{
    private readonly string text;
    private readonly StatementScanner scanner;
    private readonly List<Problem> skipped = [];
    private readonly List<Problem> errors = [];

    private FileParser(string text)
    {
        this.text = text;
        scanner = new StatementScanner(text);
    }

    public static ParsedFile Parse(string text)
    {
        try
        {
            RejectOtherEncodings(text);
            return new FileParser(text).ReadFile();
        }
        catch (ProblemException exception)
        {
            return new ParsedFile([], [], [exception.Problem]);
        }
    }

    private static void RejectOtherEncodings(string text)
    {
        var nul = text.IndexOf('\0');
        if (nul >= 0)
        {
            throw ProblemException.Syntax(
                new SourceRange(nul, nul + 1),
                "This file holds a NUL character, so it is not text, or is UTF-16 without a byte-order mark. "
                    + "Save it as UTF-8."
            );
        }
    }

    private ParsedFile ReadFile()
    {
        var nodes = ReadBlock(BlockKind.File, depth: 0);
        if (scanner.UnclosedComment is { } comment)
        {
            errors.Insert(0, new Problem(ProblemKind.Syntax, comment, "This comment is never closed. Add '*/'."));
        }

        // Whatever is left open leaves all around it open too.
        return new ParsedFile(nodes, skipped, [.. errors.Take(1)]);
    }

    private List<Node> ReadBlock(BlockKind kind, int depth)
    {
        var isTop = kind == BlockKind.File;
        var nodes = new List<Node>();
        for (scanner.SkipGap(isTop); !scanner.AtEnd && (isTop || !scanner.IsAt('}')); scanner.SkipGap(isTop))
        {
            if (!isTop && scanner.IsAt(';'))
            {
                scanner.Skip();
            }
            else if (ReadStatement(kind, depth, nodes) is { } node)
            {
                nodes.Add(node);
            }
        }

        return nodes;
    }

    private Node? ReadStatement(BlockKind kind, int depth, List<Node> earlier)
    {
        var written = scanner.ReadHead(isTop: kind == BlockKind.File);
        var head = Try(written, () => Tokenize(written));
        List<Node>? children = null;
        if (scanner.IsAt('{'))
        {
            children = ReadChildren(Statements.KindOfBlock(head?.At(0), kind), depth + 1);
        }

        var range = new SourceRange(written.Start, scanner.Position);
        if (children is null && scanner.IsAt(';'))
        {
            scanner.Skip();
        }

        return head is null ? null : Try(range, () => Statements.Read(new(head, children, range), kind, earlier));
    }

    private List<Node> ReadChildren(BlockKind kind, int depth)
    {
        var opening = new SourceRange(scanner.Position, scanner.Position + 1);
        if (depth > Limits.Depth)
        {
            throw ProblemException.TooDeep(opening);
        }

        scanner.Skip();
        var children = ReadBlock(kind, depth);
        if (scanner.AtEnd)
        {
            errors.Add(new Problem(ProblemKind.Syntax, opening, "This '{' is never closed. Add a '}'."));
        }

        scanner.Skip();
        return children;
    }

    private List<Token> Tokenize(SourceRange piece)
    {
        SourceRange InFile(SourceRange range) => new(piece.Start + range.Start, piece.Start + range.End);

        try
        {
            var tokens = Tokenizer.ReadCss(text.Substring(piece.Start, piece.Length));
            return tokens.Trim(0, tokens.Count).ConvertAll(token => token with { Range = InFile(token.Range) });
        }
        catch (ProblemException exception)
        {
            throw new ProblemException(exception.Problem with { Range = InFile(exception.Problem.Range) });
        }
    }

    private T? Try<T>(SourceRange statement, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.Limit)
        {
            errors.Add(exception.Problem);
        }
        catch (ProblemException exception)
        {
            var startsWithLineComment = string.CompareOrdinal(text, statement.Start, "//", 0, 2) == 0;
            skipped.Add(startsWithLineComment ? BrowserHacks.LineComment(statement.Start) : exception.Problem);
        }

        return null;
    }
}
