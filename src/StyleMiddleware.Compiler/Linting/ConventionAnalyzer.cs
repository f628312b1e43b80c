using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>The rules that are matters of taste, and off by default. The compiler does not run an analyzer whose rules are all off.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ConventionAnalyzer : CssAnalyzer
{
    private static readonly Dictionary<string, string> Corners = new()
    {
        ["border-top-left-radius"] = "border-start-start-radius",
        ["border-top-right-radius"] = "border-start-end-radius",
        ["border-bottom-left-radius"] = "border-end-start-radius",
        ["border-bottom-right-radius"] = "border-end-end-radius",
    };

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        [Diagnostics.Order, Diagnostics.Physical];

    protected override Func<LintedCss, IEnumerable<Finding>> CheckFor(
        Compilation compilation,
        AnalyzerOptions options
    ) =>
        linted =>
            linted.Blocks.SelectMany(block =>
                CheckOrder(linted.Css, linted.File, block)
                    .Concat(block.OfType<DeclarationNode>().SelectMany(node => CheckPhysical(linted.Css, node)))
            );

    private static IEnumerable<Finding> CheckPhysical(CssSource css, DeclarationNode node)
    {
        var (token, logical) = node is { Property: "text-align" or "float" or "clear", Value.Count: 1 }
            ? (
                node.Value[0],
                node.Value[0].Name is "left" or "right"
                    ? (node.Property == "text-align" ? "" : "inline-") + Side(node.Value[0].Name)
                    : null
            )
            : (node.Name, Logical(node.Property));
        return logical is null
            ? []
            :
            [
                css.Report(
                    Diagnostics.Physical,
                    token.Range,
                    $"'{token.Text}' stays on the same side in a right-to-left page. Did you mean '{logical}'?",
                    logical
                ),
            ];
    }

    /// <summary>Checks each run of declarations in a block: custom properties first, then by the alphabet.</summary>
    private static IEnumerable<Finding> CheckOrder(CssSource css, SourceText file, IReadOnlyList<Node> block)
    {
        for (var start = 0; start < block.Count; start++)
        {
            var run = block.Skip(start).TakeWhile(node => node is DeclarationNode).Cast<DeclarationNode>().ToList();
            start += run.Count;
            var sorted = run.Count <= 200 ? Sort(run) : run;
            if (
                Enumerable.Range(0, run.Count).Where(i => run[i] != sorted[i]).Select(i => (int?)i).FirstOrDefault() is
                { } first
            )
            {
                var whole = new SourceRange(run[0].Range.Start, run[run.Count - 1].Range.End);
                yield return new Finding(
                    Diagnostics.Order,
                    css.Locate(sorted[first].Name.Range),
                    $"'{sorted[first].Property}' belongs before '{run[first].Property}'. Sort the declarations.",
                    Rearrange(css, file, run, sorted),
                    css.Locate(whole)
                );
            }
        }
    }

    private static string Side(string physical) => physical == "left" ? "start" : "end";

    private static string? Logical(string property)
    {
        var words = property.Split('-');
        var name = Corners.TryGetValue(property, out var corner)
            ? corner
            : string.Join(
                "-",
                words.Select(word =>
                    word is "left" or "right" ? (words.Length == 1 ? "inset-inline-" : "inline-") + Side(word) : word
                )
            );
        return
            name != property && !property.StartsWith("-", StringComparison.Ordinal) && PropertyTable.Get(name).IsKnown
            ? name
            : null;
    }

    // A declaration never passes one that it overlaps, so sorting cannot change what the style computes.
    private static List<DeclarationNode> Sort(List<DeclarationNode> run)
    {
        var rest = run.ConvertAll(node => (Node: node, Property: PropertyTable.Get(node.Property)));
        var sorted = new List<DeclarationNode>();
        while (rest.Count > 0)
        {
            var next = rest.Where((entry, i) => !rest.Take(i).Any(earlier => earlier.Property.Overlaps(entry.Property)))
                .OrderBy(entry => !entry.Property.IsCustom)
                .ThenBy(entry => PropertyTable.Unprefixed(entry.Property.Name), StringComparer.Ordinal)
                .First();
            rest.Remove(next);
            sorted.Add(next.Node);
        }

        return sorted;
    }

    // Null where moving the text could part a declaration from its comment, or tear a constant or a string apart.
    private static string? Rearrange(
        CssSource css,
        SourceText file,
        List<DeclarationNode> run,
        List<DeclarationNode> sorted
    )
    {
        var text = new StringBuilder();
        for (var i = 0; i < run.Count; i++)
        {
            var span = css.Locate(run[i].Range).Span;
            var gap = file.ToString(
                TextSpan.FromBounds(span.End, i + 1 < run.Count ? css.Locate(run[i + 1].Range).Span.Start : span.End)
            );
            var after = i + 1 < run.Count ? "" : css.Text.Substring(run[i].Range.End).Split('\n')[0];
            if (
                !css.IsLiteral(run[i].Range)
                || gap.Replace("\\n", "").Any(c => c != ';' && !char.IsWhiteSpace(c))
                || after.Contains("//")
                || after.Contains("/*")
            )
            {
                return null;
            }

            text.Append(file.ToString(css.Locate(sorted[i].Range).Span)).Append(gap);
        }

        return text.ToString();
    }
}
