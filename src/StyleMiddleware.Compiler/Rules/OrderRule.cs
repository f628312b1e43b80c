using System.Text;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Checks each run of declarations in a block: custom properties first, then by the alphabet.</summary>
internal static class OrderRule
{
    // Sorting takes time by the cube of a run's length.
    private const int LongestRun = 200;

    public static IEnumerable<Finding> Check(LintedCss linted, IReadOnlyList<Node> block) =>
        RunsIn(block).Where(run => run.Count <= LongestRun).Select(run => CheckRun(linted, run)).OfType<Finding>();

    private static IEnumerable<List<DeclarationNode>> RunsIn(IReadOnlyList<Node> block)
    {
        var start = 0;
        while (start < block.Count)
        {
            var run = block.Skip(start).TakeWhile(node => node is DeclarationNode).Cast<DeclarationNode>().ToList();
            yield return run;
            start += run.Count + 1;
        }
    }

    private static Finding? CheckRun(LintedCss linted, List<DeclarationNode> run)
    {
        var sorted = Sort(run);
        var inPlace = run.TakeWhile((node, i) => node == sorted[i]).Count();
        if (inPlace == run.Count)
        {
            return null;
        }

        var early = sorted[inPlace];
        return new Finding(
            Diagnostics.Order,
            linted.Css.Locate(early.Name.Range),
            $"'{early.Property}' belongs before '{run[inPlace].Property}'. Sort the declarations.",
            Rearrange(linted, run, sorted),
            linted.Css.Locate(new SourceRange(run[0].Range.Start, run[^1].Range.End))
        );
    }

    // A declaration never passes one that it overlaps, so sorting cannot change what the style computes.
    private static List<DeclarationNode> Sort(List<DeclarationNode> run)
    {
        var rest = run.ConvertAll(node => new Entry(node, PropertyTable.Get(node.Property)));
        bool CanGoFirst(Entry entry, int index) =>
            !rest.Take(index).Any(earlier => earlier.Property.Overlaps(entry.Property));

        var sorted = new List<DeclarationNode>();
        while (rest.Count > 0)
        {
            var next = rest.Where(CanGoFirst)
                .OrderByDescending(entry => entry.Property.IsCustom)
                .ThenBy(entry => PropertyTable.Unprefixed(entry.Property.Name), StringComparer.Ordinal)
                .First();
            rest.Remove(next);
            sorted.Add(next.Node);
        }

        return sorted;
    }

    // Null where moving the text could part a declaration from its comment, or tear a constant or a string apart.
    private static string? Rearrange(LintedCss linted, List<DeclarationNode> run, List<DeclarationNode> sorted)
    {
        var css = linted.Css;
        if (!run.TrueForAll(node => css.IsLiteral(node.Range)) || HasCommentAfter(css, run[^1]))
        {
            return null;
        }

        TextSpan SpanOf(DeclarationNode node) => css.Locate(node.Range).Span;
        var text = new StringBuilder(linted.File.ToString(SpanOf(sorted[0])));
        for (var i = 1; i < run.Count; i++)
        {
            var gap = linted.File.ToString(TextSpan.FromBounds(SpanOf(run[i - 1]).End, SpanOf(run[i]).Start));
            if (!IsOnlySeparator(gap))
            {
                return null;
            }

            text.Append(gap).Append(linted.File.ToString(SpanOf(sorted[i])));
        }

        return text.ToString();
    }

    private static bool HasCommentAfter(CssSource css, DeclarationNode node)
    {
        var restOfLine = css.Text.Substring(node.Range.End).Split('\n')[0];
        return restOfLine.Contains("//") || restOfLine.Contains("/*");
    }

    private static bool IsOnlySeparator(string gap) =>
        gap.Replace("\\n", "").All(c => c == ';' || char.IsWhiteSpace(c));

    private sealed record Entry(DeclarationNode Node, Property Property);
}
