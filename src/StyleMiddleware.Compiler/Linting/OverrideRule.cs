using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds declarations that others in the same style always override, sparing those that look like fallbacks.</summary>
internal static class OverrideRule
{
    // What every browser has long understood, so that nobody would write a fallback for it.
    private static readonly HashSet<string> Universal =
    [
        "px",
        "em",
        "rem",
        "s",
        "ms",
        "deg",
        "calc",
        "var",
        "rgb",
        "rgba",
        "hsl",
        "hsla",
        "url",
        "none",
        "auto",
        "normal",
        "inherit",
        "block",
        "inline",
        "inline-block",
        "bold",
        "solid",
        "hidden",
        "visible",
        "left",
        "right",
        "center",
        "absolute",
        "relative",
        .. Grammar.Find("named-color")?.Keywords([]) ?? [],
    ];

    public static IEnumerable<Finding> Check(CssSource css, IReadOnlyList<Node> nodes)
    {
        foreach (
            var rivals in Flatten(nodes, "", [])
                .GroupBy(entry => (entry.Declaration.Property.Family, entry.Declaration.Selector.Text))
                .Select(group => group.ToList())
        )
        {
            for (var i = 0; i < rivals.Count && rivals.Count is > 1 and <= 500; i++)
            {
                var (node, declaration) = rivals[i];
                var winners = rivals
                    .Where(
                        (rival, k) =>
                            k != i
                            && (k > i || (rival.Declaration.Important && !declaration.Important))
                            && rival.Declaration.AlwaysBeats(declaration)
                            && rival.Declaration.Property.Overlaps(declaration.Property)
                            && IsSureToApply(rival, rivals[i])
                    )
                    .ToList();
                if (declaration.Property.IsCoveredBy(winners.ConvertAll(winner => winner.Declaration.Property)))
                {
                    var winner = winners[0].Node;
                    yield return css.Report(
                        Diagnostics.Overridden,
                        node.Range,
                        $"This has no effect: '{winner.Property}' on line {css.LineOf(winner.Range.Start)} always overrides it. Remove it, or move it after that declaration."
                    );
                }
            }
        }
    }

    private static bool IsSureToApply(Entry winner, Entry loser)
    {
        var (mine, theirs) = (winner.Declaration.Property, loser.Declaration.Property);

        // Two names for one thing, such as word-wrap and overflow-wrap, are written together for the sake of old browsers.
        var isAlias =
            mine.Name != theirs.Name && (mine.Name[0] == '-' || theirs.Name[0] == '-' || mine.Rank == theirs.Rank);
        bool IsSafe(Token token) =>
            token.Kind switch
            {
                TokenKind.Ident or TokenKind.Function or TokenKind.Dimension => mine.IsCustom
                    || Universal.Contains(token.Name)
                    || token.Value.StartsWith("--", StringComparison.Ordinal)
                    || loser.Node.Value.Any(other => other.Kind == token.Kind && other.Name == token.Name)
                    || (
                        token.Kind == TokenKind.Ident
                        && (
                            mine.Name != theirs.Name
                            || !loser.Declaration.Conditions.SequenceEqual(winner.Declaration.Conditions)
                        )
                    ),

                // A parameter may be null, which leaves its declaration out.
                _ => token.Kind != TokenKind.Reference && !token.Text.Contains("$"),
            };
        return !isAlias && !loser.Declaration.IsPrefixed && winner.Node.Value.All(IsSafe);
    }

    // Nothing here is resolved: selectors and conditions count as the same only if they are written the same.
    private static IEnumerable<Entry> Flatten(
        IEnumerable<Node> nodes,
        string selector,
        IReadOnlyList<Condition> conditions
    ) =>
        nodes.SelectMany(node =>
            node switch
            {
                DeclarationNode declaration =>
                [
                    new Entry(
                        declaration,
                        new Declaration(
                            conditions,
                            Selector.Self with
                            {
                                Text = selector,
                            },
                            PropertyTable.Get(declaration.Property),
                            [],
                            declaration.Important,
                            [],
                            ValueCompiler.IsPrefixed(declaration.Value)
                        )
                    ),
                ],
                RuleNode rule => Flatten(rule.Children, $"{selector}{{{Printer.Selector(rule.Selectors)}", conditions),
                AtRuleNode { Children: { } children } rule => Flatten(
                    children,
                    selector,
                    [
                        .. conditions,
                        new Condition(
                            rule.Prelude.Count == 0 && rule.Keyword.Name == "layer"
                                ? $"@layer {rule.Range.Start}"
                                : Printer.AtRule(rule.Keyword.Name, rule.Prelude)
                        ),
                    ]
                ),
                _ => [],
            }
        );

    private sealed record Entry(DeclarationNode Node, Declaration Declaration);
}
