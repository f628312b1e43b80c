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

    /// <summary>Starts with finished definitions, from libraries. The later of two holds.</summary>
    public CustomMedia(params IEnumerable<KeyValuePair<string, string>> finished)
    {
        foreach (var query in finished)
        {
            Define(query.Key, query.Value);
        }
    }

    public static IEnumerable<KeyValuePair<string, string>> Defaults => Breakpoints;

    public static bool IsBreakpoint(string name) => Breakpoints.ContainsKey(name);

    /// <summary>Takes a finished definition, from a library.</summary>
    public void Define(string name, string query) => definitions[name] = query;

    /// <summary>
    /// Takes a <c>@custom-media</c> rule, which may use names that are declared later. Gives the name.
    /// </summary>
    public string Declare(AtRuleNode rule)
    {
        if (rule is not { Prelude: [{ IsDashedIdent: true } name, _, ..], Children: null })
        {
            throw ProblemException.Syntax(rule.Keyword.Range, "Write '@custom-media --name (query);'.");
        }

        pending[name.Value] = rule.Prelude.Trim(1, rule.Prelude.Count);
        return name.Value;
    }

    /// <summary>Finishes a declared definition and gives its text.</summary>
    public string Resolve(Token name)
    {
        if (pending.TryGetValue(name.Value, out var query))
        {
            Finish(name, query);
        }

        return definitions.TryGetValue(name.Value, out var text) ? text : throw Unknown(name);
    }

    /// <summary>A media query list with each <c>(--name)</c> replaced.</summary>
    public List<Token> Expand(IReadOnlyList<Token> list)
    {
        if (!MediaExpansion.HasNames(list))
        {
            return [.. list];
        }

        var range = list.Range();
        var text = string.Join(",", list.SplitAtCommas().SelectMany(query => MediaExpansion.Expand(query, Resolve)));
        if (text.Length > Limits.ConditionLength)
        {
            var fix = "Use fewer custom media queries in it.";
            throw ProblemException.Limit(range, Limits.ConditionLength, "characters in one media query", fix);
        }

        return Tokenizer.ReadSource(text).ConvertAll(token => token with { Range = range });
    }

    private void Finish(Token name, IReadOnlyList<Token> query)
    {
        try
        {
            if (!expanding.Add(name.Value) || expanding.Count > Limits.Depth)
            {
                throw new ProblemException(
                    ProblemKind.Cycle,
                    name.Range,
                    $"'{name.Value}' is defined in terms of itself, or through more than {Limits.Depth} others. "
                        + "Write its query out."
                );
            }

            // A definition that fails stays harmless, so that its uses add no errors of their own.
            definitions[name.Value] = "(width)";
            definitions[name.Value] = query switch
            {
                [{ Name: "true" }] => MediaExpansion.Always,
                [{ Name: "false" }] => "not " + MediaExpansion.Always,
                _ => Printer.Exact(Expand(query)),
            };
        }
        finally
        {
            expanding.Remove(name.Value);
            pending.Remove(name.Value);
        }
    }

    private ProblemException Unknown(Token name)
    {
        var suggestion = Spelling.Closest(name.Value, definitions.Keys.Concat(pending.Keys));
        var hint = Spelling.Hint(suggestion, $"Define it in GlobalCss: '@custom-media {name.Value} (…);'.");
        var message = $"'{name.Value}' is not a custom media query. {hint}";
        return new ProblemException(ProblemKind.UnknownMedia, name.Range, message, suggestion);
    }
}
