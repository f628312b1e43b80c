using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Matches a value against a grammar, following every reading at once. Whatever it cannot judge passes.</summary>
internal sealed class ValueMatcher
{
    private const int MostSteps = 200_000;

    private static readonly HashSet<string> Everywhere =
    [
        "initial",
        "inherit",
        "unset",
        "revert",
        "revert-layer",
        "revert-rule",
    ];
    private static readonly HashSet<string> Substituted =
    [
        "var",
        "env",
        "attr",
        "if",
        "inherit",
        "ident",
        "first-valid",
        "toggle",
        "random-item",
    ];

    private readonly IReadOnlyList<Token> tokens;
    private readonly List<int> parts;
    private readonly Dictionary<(string, int), HashSet<int>> known = [];
    private readonly int[] steps;

    private ValueMatcher(IReadOnlyList<Token> tokens, int[] steps)
    {
        (this.tokens, this.steps) = (tokens, steps);
        parts = [.. tokens.TopLevel().Where(i => !tokens[i].IsSpace && tokens[i].Kind != TokenKind.Verbatim)];
    }

    public static bool Rejects(Grammar grammar, IReadOnlyList<Token> value)
    {
        var canJudge =
            !(value.Count == 1 && Everywhere.Contains(value[0].Name))
            && !ValueCompiler.IsPrefixed(value)
            && !value.Any(token =>
                token.Kind == TokenKind.Reference
                || (
                    token.Kind == TokenKind.Function
                    && (Substituted.Contains(token.Name) || !Grammar.Functions.Contains(token.Name))
                )
            );
        var steps = new int[1];
        return canJudge && !new ValueMatcher(value, steps).Matches(grammar) && steps[0] < MostSteps;
    }

    private bool Matches(Grammar grammar) => Ends(grammar, 0).Contains(parts.Count);

    private Token? At(int position) => position >= 0 && position < parts.Count ? tokens[parts[position]] : null;

    /// <summary>The positions at which a match that begins at <paramref name="start"/> can end.</summary>
    private HashSet<int> Ends(Grammar grammar, int start)
    {
        var token = At(start);
        HashSet<int> One(bool matches) => matches ? [start + 1] : [];
        return grammar switch
        {
            _ when ++steps[0] >= MostSteps => [],
            Grammar.Keyword keyword => One(token?.Is(TokenKind.Ident, keyword.Name) == true),

            // A comma in a grammar is left out when what is on one side of it is.
            Grammar.Literal { Text: "," } when token is null || start == 0 || At(start - 1)?.Is(',') == true => [start],
            Grammar.Literal literal => One(
                token?.Text == literal.Text && !(literal.Text == "," && At(start + 1) is null)
            ),
            Grammar.Block block => One(
                token is { Opens: true }
                    && token.Text.Equals(block.Opener, StringComparison.OrdinalIgnoreCase)
                    && MatchesInside(block, tokens.Inside(parts[start]))
            ),
            Grammar.Reference { NotNegative: true } when BasicTypes.IsNegative(token) => [],
            Grammar.Reference reference => BasicTypes.Accepts(reference, token) is { } accepted
                ? One(accepted)
                : Follow(reference.Name, start),
            Grammar.Repeat repeat => Repeat(repeat, start),
            Grammar.Group { Combinator: "|" } group => [.. group.Items.SelectMany(item => Ends(item, start))],
            Grammar.Group { Combinator: "" } group => group.Items.Aggregate((HashSet<int>)[start], (ends, item) =>
                [.. ends.SelectMany(end => Ends(item, end))]
            ),
            Grammar.Group group => AnyOrder(group, start),
            _ => [],
        };
    }

    // The channel names of a relative colour are defined in prose, and rect() is still written without its commas.
    private bool MatchesInside(Grammar.Block block, List<Token> inside) =>
        block.Opener == "rect("
        || inside.At(0)?.Is(TokenKind.Ident, "from") == true
        || new ValueMatcher(inside, steps).Matches(block.Inner);

    private HashSet<int> Follow(string name, int start)
    {
        if (!known.TryGetValue((name, start), out var ends))
        {
            known[(name, start)] = [];
            known[(name, start)] = ends =
                Grammar.Find(name) is { } grammar ? Ends(grammar, start)
                : name.EndsWith("()", StringComparison.Ordinal) || name == "url-set"
                    ? (At(start)?.Kind == TokenKind.Function ? [start + 1] : [])
                : name == "timeline-range-name" ? (At(start)?.Kind == TokenKind.Ident ? [start + 1] : [])
                : [.. Enumerable.Range(start + 1, parts.Count - start)];
        }

        return ends;
    }

    private HashSet<int> Repeat(Grammar.Repeat repeat, int start)
    {
        HashSet<int> ends = repeat.Least == 0 ? [start] : [];
        HashSet<int> current = [start];
        for (var count = 1; count <= repeat.Most && current.Count > 0; count++)
        {
            var starts =
                repeat.IsList && count > 1
                    ? current.Where(end => At(end)?.Is(',') == true).Select(end => end + 1)
                    : current;
            current = [.. starts.SelectMany(from => Ends(repeat.Item, from))];
            if (count >= repeat.Least)
            {
                current.RemoveWhere(end => !ends.Add(end));
            }
        }

        return ends;
    }

    private HashSet<int> AnyOrder(Grammar.Group group, int start)
    {
        var all = (1L << group.Items.Count) - 1;
        HashSet<(long Used, int End)> seen = [];
        var pending = new Stack<(long Used, int End)>([(0, start)]);
        while (pending.Count > 0)
        {
            var (used, end) = pending.Pop();
            foreach (var i in Enumerable.Range(0, group.Items.Count).Where(i => (used & (1L << i)) == 0))
            {
                foreach (
                    var state in Ends(group.Items[i], end).Select(next => (used | (1L << i), next)).Where(seen.Add)
                )
                {
                    pending.Push(state);
                }
            }
        }

        return [.. seen.Where(state => group.Combinator == "||" || state.Used == all).Select(state => state.End)];
    }
}
