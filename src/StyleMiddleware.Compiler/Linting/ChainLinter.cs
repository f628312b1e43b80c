using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Runs a check over the CSS that chains mean.</summary>
internal sealed class ChainLinter(Compilation compilation, CssCheck check)
{
    private readonly Lazy<bool> hasOwnSx = new(() => OwnNames.HasSx(compilation));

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
        var ways = ChainWriter
            .Write(chain, new ChainNames(name => SymbolSearch.TextOfConstant(compilation, name)), new ChainLog())
            .Select(way => way.WithInner.SelectMany(css => Check(css.Source, file)).ToList())
            .ToList();

        // In .Color("red").Color(isNew ? "blue" : null), red is not always overridden.
        bool Holds(Finding finding) =>
            finding.Descriptor.Id != Diagnostics.Overridden.Id
            || ways.TrueForAll(way => way.Exists(other => other.Place == finding.Place));
        return ways.SelectMany(way => way).Where(Holds).Distinct();
    }

    private IEnumerable<Finding> Check(CssSource css, SourceText file)
    {
        var linted = new LintedCss(css, file, IsStyle: true, Method: null) { IsChain = true };
        return linted.Parses ? check(linted) : [];
    }
}
