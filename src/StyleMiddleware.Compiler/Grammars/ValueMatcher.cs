using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Grammars;

/// <summary>Matches a value against a grammar, following every reading at once. What it cannot judge passes.</summary>
internal sealed class ValueMatcher(IReadOnlyList<Token> tokens, ValueMatcher.Budget budget)
{
    private static readonly HashSet<string> GlobalKeywords =
    [
        .. "initial inherit unset revert revert-layer revert-rule".Split(' '),
    ];

    // Functions that the browser replaces with other tokens before it reads the value.
    private static readonly HashSet<string> Substituted =
    [
        .. "var env attr if inherit ident first-valid toggle random-item".Split(' '),
    ];

    // The indexes of the tokens that count. A position is an index into this list.
    private readonly List<int> parts =
    [
        .. tokens.TopLevel().Where(i => !tokens[i].IsSpace && tokens[i].Kind != TokenKind.Verbatim),
    ];

    private readonly Dictionary<Attempt, HashSet<int>> known = [];

    public static bool Rejects(Grammar grammar, IReadOnlyList<Token> value)
    {
        var isGlobalKeyword = value.Count == 1 && GlobalKeywords.Contains(value[0].Name);
        if (isGlobalKeyword || ValueCompiler.IsPrefixed(value) || value.Any(CannotBeJudged))
        {
            return false;
        }

        var budget = new Budget();
        var matches = new ValueMatcher(value, budget).Matches(grammar);
        return !matches && !budget.IsSpent;
    }

    private static bool CannotBeJudged(Token token) =>
        token.Kind switch
        {
            TokenKind.Reference => true,
            TokenKind.Function => Substituted.Contains(token.Name) || !GrammarTable.Functions.Contains(token.Name),
            _ => false,
        };

    /// <summary>The ends of a match of one part, if it does match.</summary>
    private static HashSet<int> One(int start, bool matches) => matches ? [start + 1] : [];

    private bool Matches(Grammar grammar) => Ends(grammar, 0).Contains(parts.Count);

    private Token? At(int position) => position >= 0 && position < parts.Count ? tokens[parts[position]] : null;

    private bool IsCommaAt(int position) => At(position)?.Is(',') == true;

    /// <summary>The positions at which a match that begins at <paramref name="start"/> can end.</summary>
    private HashSet<int> Ends(Grammar grammar, int start)
    {
        budget.Spend();
        if (budget.IsSpent)
        {
            return [];
        }

        return grammar switch
        {
            Grammar.Keyword keyword => One(start, At(start)?.Is(TokenKind.Ident, keyword.Name) == true),
            Grammar.Literal { Text: "," } => CommaEnds(start),
            Grammar.Literal literal => One(start, At(start)?.Text == literal.Text),
            Grammar.Block block => One(start, MatchesBlock(block, start)),
            Grammar.Reference reference => ReferenceEnds(reference, start),
            Grammar.Repeat repeat => RepeatEnds(repeat, start),
            Grammar.Group { Combinator: Combinator.OneOf } group => OneOfEnds(group, start),
            Grammar.Group { Combinator: Combinator.Sequence } group => SequenceEnds(group, start),
            Grammar.Group group => AnyOrderEnds(group, start),
            _ => [],
        };
    }

    // A comma in a grammar is left out when what is on one side of it is.
    private HashSet<int> CommaEnds(int start)
    {
        var isAtEdge = start == 0 || At(start) is null;
        if (isAtEdge || IsCommaAt(start - 1))
        {
            return [start];
        }

        return One(start, IsCommaAt(start) && At(start + 1) is not null);
    }

    private bool MatchesBlock(Grammar.Block block, int start)
    {
        if (
            At(start) is not { Opens: true } token
            || !token.Text.Equals(block.Opener, StringComparison.OrdinalIgnoreCase)
        )
        {
            return false;
        }

        // The channel names of a relative colour are defined in prose, and rect() is still written without its commas.
        var inside = tokens.Inside(parts[start]);
        var isRelativeColor = inside.At(0)?.Is(TokenKind.Ident, "from") == true;
        if (isRelativeColor || block.Opener == "rect(")
        {
            return true;
        }

        return new ValueMatcher(inside, budget).Matches(block.Inner);
    }

    private HashSet<int> ReferenceEnds(Grammar.Reference reference, int start)
    {
        if (reference.NotNegative && At(start) is { IsNumeric: true, Amount: < 0 })
        {
            return [];
        }

        if (BasicTypes.Accepts(reference.Name, At(start)) is { } accepted)
        {
            return One(start, accepted);
        }

        var attempt = new Attempt(reference.Name, start);
        if (!known.TryGetValue(attempt, out var ends))
        {
            // A grammar that leads back to itself finds no match there.
            known[attempt] = [];
            var grammar = GrammarTable.Find(reference.Name);
            ends = grammar is null ? ProseEnds(reference.Name, start) : Ends(grammar, start);
            known[attempt] = ends;
        }

        return ends;
    }

    /// <summary>A generous guess for a type that has no grammar.</summary>
    private HashSet<int> ProseEnds(string type, int start)
    {
        if (GrammarTable.IsFunction(type) || type == "url-set")
        {
            return One(start, At(start)?.Kind == TokenKind.Function);
        }

        if (type == "timeline-range-name")
        {
            return One(start, At(start)?.Kind == TokenKind.Ident);
        }

        return [.. Enumerable.Range(start + 1, parts.Count - start)];
    }

    private HashSet<int> RepeatEnds(Grammar.Repeat repeat, int start)
    {
        HashSet<int> ends = repeat.Least == 0 ? [start] : [];
        HashSet<int> current = [start];
        for (var count = 1; count <= repeat.Most && current.Count > 0; count++)
        {
            var needsComma = repeat.IsList && count > 1;
            var starts = needsComma ? current.Where(IsCommaAt).Select(comma => comma + 1) : current;
            current = [.. starts.SelectMany(from => Ends(repeat.Item, from))];
            if (count >= repeat.Least)
            {
                // Only an end that is new can lead to others.
                current.ExceptWith(ends);
                ends.UnionWith(current);
            }
        }

        return ends;
    }

    private HashSet<int> OneOfEnds(Grammar.Group group, int start) =>
        [.. group.Items.SelectMany(item => Ends(item, start))];

    private HashSet<int> SequenceEnds(Grammar.Group group, int start)
    {
        HashSet<int> ends = [start];
        foreach (var item in group.Items)
        {
            ends = [.. ends.SelectMany(end => Ends(item, end))];
        }

        return ends;
    }

    private HashSet<int> AnyOrderEnds(Grammar.Group group, int start)
    {
        HashSet<Progress> reached = [];
        var pending = new Stack<Progress>([new Progress(UsedItems: 0, start)]);
        while (pending.Count > 0)
        {
            foreach (var next in WithOneMoreItem(group, pending.Pop()))
            {
                if (reached.Add(next))
                {
                    pending.Push(next);
                }
            }
        }

        var allItems = (1L << group.Items.Count) - 1;
        var needsAll = group.Combinator == Combinator.AllInAnyOrder;
        return [.. reached.Where(state => !needsAll || state.UsedItems == allItems).Select(state => state.End)];
    }

    private IEnumerable<Progress> WithOneMoreItem(Grammar.Group group, Progress state) =>
        Enumerable
            .Range(0, group.Items.Count)
            .Where(item => !state.HasUsed(item))
            .SelectMany(item => Ends(group.Items[item], state.End).Select(end => state.After(item, end)));

    /// <summary>The steps that one value may take, shared with the matchers of its functions.</summary>
    internal sealed class Budget
    {
        private const int MostSteps = 200_000;

        private int steps;

        public bool IsSpent => steps >= MostSteps;

        public void Spend() => steps++;
    }

    private readonly record struct Attempt(string Type, int Start);

    /// <param name="UsedItems">A bit for each item of a group that has been matched.</param>
    /// <param name="End">The position after them.</param>
    private readonly record struct Progress(long UsedItems, int End)
    {
        public bool HasUsed(int item) => (UsedItems & (1L << item)) != 0;

        public Progress After(int item, int end) => new(UsedItems | (1L << item), end);
    }
}
