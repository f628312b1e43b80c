using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Named media queries, which are replaced by their definitions because browsers do not know them.</summary>
internal sealed class CustomMedia
{
    private static readonly Dictionary<string, string> Breakpoints = new()
    {
        ["--sm"] = "(min-width:640px)",
        ["--md"] = "(min-width:768px)",
        ["--lg"] = "(min-width:1024px)",
        ["--xl"] = "(min-width:1280px)",
        ["--2xl"] = "(min-width:1536px)",
    };

    private readonly Dictionary<string, string> definitions = new(Breakpoints);
    private readonly Dictionary<string, IReadOnlyList<Token>> pending = [];
    private readonly HashSet<string> expanding = [];

    public static bool IsBreakpoint(string name) => Breakpoints.ContainsKey(name);

    /// <summary>Takes a finished definition, from a library.</summary>
    public void Define(string name, string query) => definitions[name] = query;

    /// <summary>Takes a <c>@custom-media</c> rule, which may use names that are declared later. Gives the name.</summary>
    public string Declare(AtRuleNode rule)
    {
        if (rule.Children is not null || rule.Prelude.Count < 2 || !IsName(rule.Prelude[0]))
        {
            throw ProblemException.Syntax(rule.Keyword.Range, "Write '@custom-media --name (query);'.");
        }

        pending[rule.Prelude[0].Value] = rule.Prelude.Trim(1, rule.Prelude.Count);
        return rule.Prelude[0].Value;
    }

    /// <summary>Finishes a declared definition and gives its text.</summary>
    public string Resolve(Token name)
    {
        if (!pending.TryGetValue(name.Value, out var query))
        {
            var suggestion = Spelling.Closest(name.Value, definitions.Keys.Concat(pending.Keys));
            return definitions.TryGetValue(name.Value, out var text)
                ? text
                : throw new ProblemException(
                    ProblemKind.UnknownMedia,
                    name.Range,
                    $"'{name.Value}' is not a custom media query. {Spelling.Hint(suggestion, $"Define it in GlobalCss: '@custom-media {name.Value} (…);'.")}",
                    suggestion
                );
        }

        try
        {
            if (!expanding.Add(name.Value) || expanding.Count > Limits.Depth)
            {
                throw new ProblemException(
                    ProblemKind.Cycle,
                    name.Range,
                    $"'{name.Value}' is defined in terms of itself, or through more than {Limits.Depth} others. Write its query out."
                );
            }

            // A definition that fails stays harmless, so that its uses add no errors of their own.
            definitions[name.Value] = "(width)";
            return definitions[name.Value] =
                query.Count == 1 && query[0].Name is "true" or "false"
                    ? query[0].Name == "true"
                        ? "(min-width:0px)"
                        : "not (min-width:0px)"
                    : Printer.Exact(Expand(query));
        }
        finally
        {
            expanding.Remove(name.Value);
            pending.Remove(name.Value);
        }
    }

    /// <summary>A media query list with each <c>(--name)</c> replaced.</summary>
    public List<Token> Expand(IReadOnlyList<Token> list)
    {
        if (!Enumerable.Range(0, list.Count).Any(i => NameAt(list, i) is not null))
        {
            return [.. list];
        }

        var text = string.Join(",", list.SplitAtCommas().SelectMany(ExpandQuery));
        return text.Length <= Limits.ConditionLength
            ? [.. Tokenizer.ReadSource(text).Select(token => token with { Range = list.Range() })]
            : throw ProblemException.Limit(
                list.Range(),
                Limits.ConditionLength,
                "characters in one media query",
                "Use fewer custom media queries in it."
            );
    }

    private static bool IsName(Token token) =>
        token.Kind == TokenKind.Ident && token.Value.StartsWith("--", StringComparison.Ordinal);

    private static Token? NameAt(IReadOnlyList<Token> tokens, int index) =>
        tokens[index].Is('(') && tokens.Inside(index) is { Count: 1 } inside && IsName(inside[0]) ? inside[0] : null;

    private static bool HasType(List<Token> query) =>
        query.TopLevel().Any(i => query[i].Kind == TokenKind.Ident && query[i].Name is not ("not" or "and" or "or"));

    private static string Group(List<Token> condition) =>
        condition.TopLevel().Count() == 1 ? Printer.Exact(condition) : $"({Printer.Exact(condition)})";

    private IEnumerable<string> ExpandQuery(List<Token> query)
    {
        var result = new List<Token>();
        List<List<Token>>? typed = null;
        for (var i = 0; i < query.Count; i++)
        {
            if (NameAt(query, i) is not { } name)
            {
                result.Add(query[i]);
                continue;
            }

            var options = Tokenizer.ReadSource(Resolve(name)).SplitAtCommas();
            if (i == 0 && query.EndOf(0) == query.Count - 1)
            {
                return options.Select(Printer.Exact);
            }

            if (options.Exists(HasType))
            {
                // A media type cannot stand in brackets, so it can only be moved to the front of a plain 'and'.
                var movable =
                    typed is null
                    && query.TopLevel().Contains(i)
                    && !options.Exists(option => option.At(0)?.Name == "not")
                    && query.TopLevel().All(k => query[k].Kind != TokenKind.Ident || query[k].Name == "and");
                typed = movable
                    ? options
                    : throw ProblemException.Misplaced(
                        name.Range,
                        $"'{name.Value}' names a media type, so it can only stand alone or be joined to features with 'and'. Nest one @media inside another."
                    );
                result.Add(Token.Of(TokenKind.Verbatim, "(min-width:0px)"));
            }
            else
            {
                result.Add(
                    Token.Of(
                        TokenKind.Verbatim,
                        options.Count == 1 ? Group(options[0]) : $"({string.Join(" or ", options.Select(Group))})"
                    )
                );
            }

            i = query.EndOf(i);
        }

        var text = Printer.Exact(result);
        return typed is null
            ? [text]
            : typed.Select(option => $"{(HasType(option) ? Printer.Exact(option) : Group(option))} and {text}");
    }
}
