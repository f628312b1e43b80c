using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Rules;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>Runs a check over the CSS that chains mean, and another over their steps.</summary>
internal sealed class ChainLinter(Compilation compilation, CssCheck check, StepCheck? stepCheck)
{
    private readonly Lazy<bool> hasOwnSx = new(() => OwnNames.HasSx(compilation));
    private readonly Lazy<OwnSteps> ownSteps = new(() => OwnStepReader.Read(compilation));

    public IEnumerable<Finding> Check(SemanticModel model, CancellationToken cancellation)
    {
        var tree = model.SyntaxTree;
        var chains = ChainProjectReader.MayHaveChains(tree) ? ChainReader.Read(model, cancellation) : [];
        return chains.SelectMany(chain => Check(chain, tree.GetText(cancellation)));
    }

    public IEnumerable<Finding> Check(View view, SourceText text) =>
        view.Chains.Where(IsChain).SelectMany(chain => Check(chain, text));

    private bool IsChain(FoundChain found) =>
        found.IsSure ? !hasOwnSx.Value : SymbolSearch.Members(compilation, found.Chain.Root).Any(HoldsChain);

    private static bool HoldsChain(ISymbol member) =>
        ((member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type)?.Name == ChainRoots.ChainType;

    // The generator reports errors.
    private IEnumerable<Finding> Check(FoundChain chain, SourceText file)
    {
        var names = new ChainNames(name => SymbolSearch.TextOfConstant(compilation, name)) { Own = ownSteps.Value };
        var ways = ChainWriter
            .Write(chain, names, new ChainLog())
            .Select(way => way.WithInner.SelectMany(css => Check(css.Source, file)).ToList())
            .ToList();

        // In .Color("red").Color(isNew ? "blue" : null), red is not always overridden.
        bool Holds(Finding finding) =>
            finding.Descriptor.Id != Diagnostics.Overridden.Id
            || ways.TrueForAll(way => way.Exists(other => other.Place == finding.Place));
        var slips = SlipsIn(chain, names, file);

        // A slip names the cause of what the CSS then has wrong.
        bool IsExplained(Finding finding) =>
            slips.Exists(slip => finding.Place is { } place && slip.Place?.Span.Contains(place.Span) == true);
        return ways.SelectMany(way => way)
            .Where(finding => Holds(finding) && !IsExplained(finding))
            .Concat(slips)
            .Distinct();
    }

    private List<Finding> SlipsIn(FoundChain chain, ChainNames names, SourceText file) =>
        stepCheck is null
            ? []
            : [.. LintedStep.AllIn(chain.Chain, names, file).Select(stepCheck.Invoke).OfType<Finding>()];

    private IEnumerable<Finding> Check(CssSource css, SourceText file)
    {
        var linted = new LintedCss(css, file, IsStyle: true, Method: null) { IsChain = true };
        return linted.Parses ? check(linted) : [];
    }
}
