using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds declarations that their own style always overrides, sparing those that look like fallbacks.</summary>
internal static class OverrideRule
{
    // Every pair of rivals is compared.
    private const int MostRivals = 500;

    // What every browser has long understood, so that nobody would write a fallback for it.
    private static readonly HashSet<string> Universal =
    [
        .. "px em rem s ms deg".Split(' '),
        .. "calc var rgb rgba hsl hsla url".Split(' '),
        .. "none auto normal inherit block inline inline-block bold solid".Split(' '),
        .. "hidden visible left right center absolute relative".Split(' '),
        .. GrammarTable.KeywordsOf(GrammarTable.Find("named-color")),
    ];

    public static IEnumerable<Finding> Check(CssSource css, IReadOnlyList<Node> nodes) =>
        WrittenDeclaration
            .AllIn(nodes)
            .GroupBy(written => new { written.Property.Family, written.Declaration.Selector.Text })
            .Select(rivals => rivals.ToList())
            .Where(rivals => rivals.Count is > 1 and <= MostRivals)
            .SelectMany(rivals => CheckRivals(css, rivals));

    private static IEnumerable<Finding> CheckRivals(CssSource css, List<WrittenDeclaration> rivals)
    {
        foreach (var loser in rivals)
        {
            var winners = rivals.FindAll(rival => Overrides(rival, loser) && IsSureToApply(rival, loser));
            if (loser.Property.IsReplacedByAll(winners.ConvertAll(winner => winner.Property)))
            {
                var winner = winners[0].Node;
                var message =
                    $"This has no effect: '{winner.Property}' on line {css.LineOf(winner.Range.Start)} "
                    + "always overrides it. Remove it, or move it after that declaration.";
                yield return css.Report(Diagnostics.Overridden, loser.Node.Range, message);
            }
        }
    }

    private static bool Overrides(WrittenDeclaration winner, WrittenDeclaration loser)
    {
        var isLater = winner.Node.Range.Start > loser.Node.Range.Start;
        var isMoreImportant = winner.Node.Important && !loser.Node.Important;
        if (!isLater && !isMoreImportant)
        {
            return false;
        }

        return winner.Declaration.AlwaysBeats(loser.Declaration) && winner.Property.Overlaps(loser.Property);
    }

    private static bool IsSureToApply(WrittenDeclaration winner, WrittenDeclaration loser)
    {
        var isForOldBrowsers = loser.Declaration.IsPrefixed || AreAliases(winner.Property, loser.Property);
        return !isForOldBrowsers && winner.Node.Value.All(token => NeedsNoFallback(token, winner, loser));
    }

    // Two names for one thing, such as word-wrap and overflow-wrap.
    private static bool AreAliases(Property first, Property second)
    {
        var hasPrefix = first.Name[0] == '-' || second.Name[0] == '-';
        return first.Name != second.Name && (hasPrefix || first.Rank == second.Rank);
    }

    private static bool NeedsNoFallback(Token token, WrittenDeclaration winner, WrittenDeclaration loser)
    {
        if (token.Kind is not (TokenKind.Ident or TokenKind.Function or TokenKind.Dimension))
        {
            // A parameter may be null, which leaves its declaration out.
            return token.Kind != TokenKind.Reference && !token.Text.Contains("$");
        }

        var isCustom = winner.Property.IsCustom || token.Value.StartsWith("--", StringComparison.Ordinal);
        if (isCustom || Universal.Contains(token.Name))
        {
            return true;
        }

        var isInBoth = loser.Node.Value.Any(other => other.Kind == token.Kind && other.Name == token.Name);
        return isInBoth || (token.Kind == TokenKind.Ident && !IsRepeat(winner, loser));
    }

    // The fallback for a keyword is the same property under the same conditions.
    private static bool IsRepeat(WrittenDeclaration winner, WrittenDeclaration loser) =>
        winner.Property.Name == loser.Property.Name
        && loser.Declaration.Conditions.SequenceEqual(winner.Declaration.Conditions);
}
