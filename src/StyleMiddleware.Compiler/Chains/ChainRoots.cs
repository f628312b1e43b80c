using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>What the steps of a chain follow.</summary>
/// <param name="Parts">How many of the names after a dot belong to it.</param>
/// <param name="Name">Its name, if that may be a member whose value is a chain.</param>
/// <param name="IsSure">Whether it is known to be a chain.</param>
internal sealed record ChainRoot(int Parts, string Name, bool IsSure);

/// <summary>Tells whether an expression is a chain, and where its steps begin.</summary>
internal static class ChainRoots
{
    public const string ChainType = "StyleChain";
    public const string StepsClass = "StyleMiddleware.Chains.Steps";

    public static ChainRoot? Find(ChainSyntax syntax, SemanticModel? model)
    {
        if (syntax.StartsWithSx && MeansOurSx(syntax.First, model))
        {
            return new ChainRoot(Parts: 0, Name: "", IsSure: true);
        }

        if (model is null)
        {
            return GuessByName(syntax);
        }

        return syntax.Parts.Any(part =>
            StepTable.Has(part.Name) || ShorthandTable.Has(part.Name) || ScaleTable.Has(part.Name)
        )
            ? FindByType(syntax, model)
            : null;
    }

    /// <summary>Whether a symbol is our <c>Sx</c>, which a generator sees as no symbol at all.</summary>
    public static bool IsOurSx(ISymbol? symbol) =>
        symbol is null || KnownSymbols.FullName(symbol.ContainingType) == StepsClass;

    private static bool MeansOurSx(ExpressionSyntax name, SemanticModel? model) =>
        IsOurSx(model?.GetSymbolInfo(name).Symbol);

    // In Styles.Base.P(2), the root is all before the first step. Only a call sets it apart from Model.Width.
    private static ChainRoot? GuessByName(ChainSyntax syntax)
    {
        var count = syntax.Parts.TakeWhile((part, index) => !MayBeStep(part, index) && !IsScale(syntax, index)).Count();
        var steps = syntax.Parts.Skip(count).ToList();
        var looksLikeChain =
            steps.Exists(part => part.ArgumentList is not null || ShorthandTable.Has(part.Name))
            || HasKeyword(steps)
            || IsScale(syntax, count);
        return looksLikeChain && ConstantText.DottedNameOf(steps[0].Receiver) is { } name
            ? new ChainRoot(count, name, IsSure: false)
            : null;
    }

    // A member may be named like a shorthand, as Styles.Print or Styles.SrOnly is.
    private static bool MayBeStep(ChainSyntax.Part part, int index)
    {
        var isProperty =
            ShorthandTable.Declarations.ContainsKey(part.Name) && StepTable.FindShorthandProperty(part.Name) is null;
        var isShorthand = part.ArgumentList is null ? isProperty && index > 0 : ShorthandTable.Has(part.Name);
        return isShorthand || StepTable.Has(part.Name);
    }

    // Styles.Text.Sm is more likely a member than a scale's entry.
    private static bool IsScale(ChainSyntax syntax, int index) =>
        index > 0
        && syntax.Parts.ElementAtOrDefault(index) is { } part
        && (
            part.ArgumentList is null
                ? ScaleTable.FindEntry(part.Name, syntax.Parts.ElementAtOrDefault(index + 1)?.Name ?? "")
                : ScaleTable.FindStep(part.Name, part.Arguments.Count())
        )
            is not null;

    private static bool HasKeyword(List<ChainSyntax.Part> steps) =>
        steps is [var property, var keyword, ..]
        && StepTable.FindProperty(property.Name)?.FindKeyword(keyword.Name) is not null;

    private static ChainRoot? FindByType(ChainSyntax syntax, SemanticModel model)
    {
        for (var count = 0; count < syntax.Parts.Count; count++)
        {
            var root = syntax.Parts[count].Receiver;
            var symbol = model.GetSymbolInfo(root).Symbol;
            if (symbol is not ITypeSymbol && IsChain(root, symbol, model))
            {
                var isMember = symbol is IPropertySymbol or IFieldSymbol;
                return new ChainRoot(count, isMember && symbol is not null ? ChainOwners.FullName(symbol) : "", true);
            }
        }

        return null;
    }

    private static bool IsChain(ExpressionSyntax expression, ISymbol? symbol, SemanticModel model)
    {
        var type = model.GetTypeInfo(expression).Type;
        if (type is { TypeKind: not TypeKind.Error })
        {
            return KnownSymbols.IsOurs(type, ChainType);
        }

        // What is made from Sx has no type yet: 'var card = Sx.P(2)', or '(wide ? Sx.P(4) : Sx)'.
        var source = symbol is ILocalSymbol local ? local.DeclaringSyntaxReferences[0].GetSyntax() : expression;
        var mayHoldSx = source is VariableDeclaratorSyntax or ParenthesizedExpressionSyntax;
        return mayHoldSx && source.DescendantTokens().Any(token => token.Text == StepTable.Start);
    }
}
