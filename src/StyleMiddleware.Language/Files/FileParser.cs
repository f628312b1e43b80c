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
)
{
    /// <summary>Where <c>:global</c> or <c>:local</c> cannot be given the meaning that it has in CSS Modules.</summary>
    public IReadOnlyList<Problem> UnclearModes { get; init; } = [];
}

/// <summary>Reads standard CSS as a browser does: it leaves out a statement that makes no sense.</summary>
internal sealed class FileParser
{
    private readonly string text;
    private readonly StatementScanner scanner;
    private readonly List<Problem> skipped = [];
    private readonly List<Problem> errors = [];
    private readonly List<Problem> unclearModes = [];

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
        var nodes = ReadBlock(new BlockPlace(BlockKind.File, Depth: 0, IsGlobal: false));
        if (scanner.UnclosedComment is { } comment)
        {
            errors.Insert(0, new Problem(ProblemKind.Syntax, comment, "This comment is never closed. Add '*/'."));
        }

        // Whatever is left open leaves all around it open too.
        return new ParsedFile(nodes, skipped, [.. errors.Take(1)]) { UnclearModes = unclearModes };
    }

    private List<Node> ReadBlock(BlockPlace place)
    {
        var isTop = place.Kind == BlockKind.File;
        var nodes = new List<Node>();
        for (scanner.SkipGap(isTop); !scanner.AtEnd && (isTop || !scanner.IsAt('}')); scanner.SkipGap(isTop))
        {
            if (!isTop && scanner.IsAt(';'))
            {
                scanner.Skip();
            }
            else
            {
                nodes.AddRange(ReadStatement(place, nodes));
            }
        }

        return nodes;
    }

    private List<Node> ReadStatement(BlockPlace place, List<Node> earlier)
    {
        var written = scanner.ReadHead(isTop: place.Kind == BlockKind.File);
        var head = Try(written, () => Tokenize(written));
        List<Node>? children = null;
        if (scanner.IsAt('{'))
        {
            children = ReadChildren(head ?? [], place);
        }

        var range = new SourceRange(written.Start, scanner.Position);
        if (children is null && scanner.IsAt(';'))
        {
            scanner.Skip();
        }

        if (head is null)
        {
            return [];
        }

        if (children is not null && GlobalMode.IsBlock(head))
        {
            return children;
        }

        var statement = new Statement(head, children, range, place.IsGlobal);
        return Try(range, () => Statements.Read(statement, place.Kind, earlier)) is { } node ? [node] : [];
    }

    private List<Node> ReadChildren(List<Token> head, BlockPlace outer)
    {
        var opening = new SourceRange(scanner.Position, scanner.Position + 1);
        if (outer.Depth >= Limits.Depth)
        {
            throw ProblemException.TooDeep(opening);
        }

        scanner.Skip();
        var isGlobal = GlobalMode.Under(head, outer.IsGlobal);
        var kind = Statements.KindOfBlock(head, outer.Kind);
        var children = ReadBlock(new BlockPlace(kind, outer.Depth + 1, isGlobal ?? outer.IsGlobal));
        NoteUnclearModes(head, isAgreed: isGlobal is not null, children);
        if (scanner.AtEnd)
        {
            errors.Add(new Problem(ProblemKind.Syntax, opening, "This '{' is never closed. Add a '}'."));
        }

        scanner.Skip();
        return children;
    }

    private void NoteUnclearModes(List<Token> head, bool isAgreed, List<Node> children)
    {
        const string Mixed =
            "Some of these selectors end in ':global' and some do not, so the rules nested in them ignore that. "
            + "Split the list, or write ':global(.name)' in the nested rules.";
        const string LocalId = "Only classes and keyframes get new names, so this id stays global. Make it a class.";

        if (!isAgreed && Parser.Descendants(children).OfType<RuleNode>().Any())
        {
            unclearModes.Add(new Problem(ProblemKind.Misplaced, head.Range(), Mixed));
        }

        var ids = GlobalMode.LocalIds(head);
        unclearModes.AddRange(ids.Select(id => new Problem(ProblemKind.Misplaced, id.Range, LocalId)));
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

    /// <param name="Kind">What the block may hold.</param>
    /// <param name="Depth">How many blocks are around what it holds.</param>
    /// <param name="IsGlobal">Whether a <c>:global</c> around it makes its names global.</param>
    private readonly record struct BlockPlace(BlockKind Kind, int Depth, bool IsGlobal);
}
