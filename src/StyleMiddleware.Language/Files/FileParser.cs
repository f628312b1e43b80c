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
    private const string NotText =
        "This file holds a NUL character, so it is not text, or is UTF-16 without a byte-order mark. Save it as UTF-8.";

    private readonly List<Problem> skipped = [];
    private readonly List<Problem> unclearModes = [];
    private Problem? limit;

    public static ParsedFile Parse(string text)
    {
        if (text.IndexOf('\0') is >= 0 and var nul)
        {
            return new ParsedFile([], [], [new Problem(ProblemKind.Syntax, new SourceRange(nul, nul + 1), NotText)]);
        }

        var outline = new Outline(text, skipsFileMarks: true);
        var parser = new FileParser();
        var nodes = parser.ReadBlock(outline.Pieces, BlockKind.File, isGlobal: false);
        var error = outline.Problem ?? parser.limit;
        return new ParsedFile(nodes, parser.skipped, error is null ? [] : [error])
        {
            UnclearModes = parser.unclearModes,
        };
    }

    private List<Node> ReadBlock(List<Piece> pieces, BlockKind kind, bool isGlobal)
    {
        var nodes = new List<Node>();
        foreach (var piece in pieces.Where(piece => piece.Range.Length > 0))
        {
            var head = Try(piece, () => Tokenize(piece));
            var children = piece.Children is { } block ? ReadChildren(block, head ?? [], kind, isGlobal) : null;
            if (head is null)
            {
                continue;
            }

            if (children is not null && GlobalMode.IsBlock(head))
            {
                nodes.AddRange(children);
            }
            else if (
                Try(piece, () => Statements.Read(new(head, children, piece.Range, isGlobal), kind, nodes)) is { } node
            )
            {
                nodes.Add(node);
            }
        }

        return nodes;
    }

    private List<Node> ReadChildren(List<Piece> block, List<Token> head, BlockKind outer, bool isOuterGlobal)
    {
        var isGlobal = GlobalMode.Under(head, isOuterGlobal);
        var children = ReadBlock(block, Statements.KindOfBlock(head, outer), isGlobal ?? isOuterGlobal);
        NoteUnclearModes(head, isAgreed: isGlobal is not null, children);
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

    private static List<Token> Tokenize(Piece piece)
    {
        var start = piece.Range.Start;
        var tokens = Tokenizer.ReadCss(piece.Head, range => new(start + range.Start, start + range.End));
        return tokens.Trim(0, tokens.Count);
    }

    private T? Try<T>(Piece piece, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (ProblemException exception) when (exception.Problem.Kind == ProblemKind.Limit)
        {
            limit ??= exception.Problem;
        }
        catch (ProblemException exception)
        {
            var startsWithLineComment = piece.Head.StartsWith("//", StringComparison.Ordinal);
            skipped.Add(startsWithLineComment ? BrowserHacks.LineComment(piece.Range.Start) : exception.Problem);
        }

        return null;
    }
}
