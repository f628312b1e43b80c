using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>What a name means at some place in the code; null if it is unknown there, as generated names are.</summary>
internal delegate ISymbol? Binder(ExpressionSyntax name);

/// <summary>
/// Tells which expressions always give the same style and do nothing else: our members, chains of constants, and lists
/// of those.
/// </summary>
/// <param name="model">The model of the code that holds them.</param>
/// <param name="position">A place in that code from which to look for extensions.</param>
/// <param name="bind">Binds their names.</param>
/// <param name="depth">Through how many members they were reached.</param>
internal sealed class ConstantExpressions(SemanticModel model, int position, Binder bind, int depth = 0)
{
    private const int MostMembers = 4;

    public bool IsConstant(ExpressionSyntax expression) =>
        expression switch
        {
            LiteralExpressionSyntax => !expression.IsKind(SyntaxKind.DefaultLiteralExpression),
            ParenthesizedExpressionSyntax inner => IsConstant(inner.Expression),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } negative => IsConstant(negative.Operand),
            BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "*" or "/" } sum => IsPlain(sum.Left)
                && IsPlain(sum.Right),
            InterpolatedStringExpressionSyntax text => text.Contents.OfType<InterpolationSyntax>().All(IsPlain),
            CollectionExpressionSyntax list => list.Elements.All(IsConstantElement),
            _ => IsConstantName(expression) || IsDerived(expression) || IsConstantChain(ChainSyntax.Of(expression)),
        };

    private static bool Has(ISymbol? symbol, string attribute) =>
        symbol?.GetAttributes().Any(given => given.AttributeClass?.Name == attribute) == true;

    private static bool IsGenerated(ISymbol member) =>
        CssFileClass.Generated(member)
        || member.GetAttributes().Select(KnownSymbols.KindOf).Any(kind => kind is not (null or DeclaredAs.Method));

    private static bool StartsWithSx(EqualsValueClauseSyntax? initializer) =>
        initializer is not null && ChainSyntax.Of(initializer.Value).StartsWithSx;

    private bool IsConstantElement(CollectionElementSyntax element) =>
        element is ExpressionElementSyntax item && IsConstant(item.Expression);

    // Any other value would be printed in the culture of whichever request came first.
    private bool IsPlain(InterpolationSyntax hole) =>
        IsToken(hole.Expression)
        || IsDerived(hole.Expression)
        || BindName(hole.Expression) is IFieldSymbol { ConstantValue: string };

    private bool IsPlain(ExpressionSyntax operand) =>
        operand is LiteralExpressionSyntax or BinaryExpressionSyntax or InterpolatedStringExpressionSyntax
            ? IsConstant(operand)
            : IsToken(operand) || IsDerived(operand) || BindName(operand) is IFieldSymbol { IsConst: true };

    private bool IsDerived(ExpressionSyntax expression) =>
        DerivedText.CallOf(expression) is { } call
        && IsPlain(call.Receiver)
        && call.Arguments.All(IsConstant)
        && OwnExtensions(model.Compilation.GetSpecialType(SpecialType.System_String), call.Name).Count == 0;

    private ISymbol? BindName(ExpressionSyntax name) => ConstantText.DottedNameOf(name) is null ? null : bind(name);

    // The warning for an obsolete member must point into the view, so such a member is read where it stands.
    private bool IsConstantName(ExpressionSyntax name) =>
        BindName(name) switch
        {
            null => IsToken(name) || IsFromFile(name),
            var member when Has(member, nameof(ObsoleteAttribute)) => false,
            IFieldSymbol { IsConst: true } => true,
            IPropertySymbol { IsStatic: true } property => IsGenerated(property) || HoldsOneChain(property),
            IFieldSymbol { IsStatic: true, IsReadOnly: true } field => HoldsOneChain(field),
            _ => false,
        };

    private bool IsFromFile(ExpressionSyntax name) =>
        name is MemberAccessExpressionSyntax access
        && CssFileClass.AttributeOf(BindName(access.Expression)) is not null;

    private bool IsToken(ExpressionSyntax name)
    {
        for (var part = name; part is MemberAccessExpressionSyntax access; part = access.Expression)
        {
            if (BindName(part) is not null)
            {
                return false;
            }

            if (BindName(access.Expression) is { } container)
            {
                return Has(container, "ThemeTokensAttribute");
            }
        }

        return false;
    }

    private bool HoldsOneChain(ISymbol member) =>
        member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax field => StartsWithSx(field.Initializer),
            PropertyDeclarationSyntax { ExpressionBody: { } body } => IsConstantBody(body.Expression),
            PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }] } property =>
                StartsWithSx(property.Initializer),
            _ => false,
        };

    private bool IsConstantBody(ExpressionSyntax body)
    {
        if (depth >= MostMembers || !ChainSyntax.IsStep(body) || !model.Compilation.ContainsSyntaxTree(body.SyntaxTree))
        {
            return false;
        }

        var own = model.Compilation.GetSemanticModel(body.SyntaxTree);
        var inside = new ConstantExpressions(own, body.SpanStart, name => own.GetSymbolInfo(name).Symbol, depth + 1);
        return inside.IsConstantChain(ChainSyntax.Of(body));
    }

    private bool IsConstantChain(ChainSyntax chain)
    {
        // Only a property's body is ever read, so its one parameter is the chain that it extends.
        var start = chain.First is IdentifierNameSyntax ? bind(chain.First) : null;
        var isExtended = depth > 0 && start is IParameterSymbol { Type.Name: ChainRoots.ChainType };
        var startsRight = isExtended || (chain.StartsWithSx && ChainRoots.IsOurSx(start));
        return startsRight && Enumerable.Range(0, chain.Parts.Count).All(index => IsConstantStep(chain, index));
    }

    private bool IsConstantStep(ChainSyntax chain, int index)
    {
        var step = chain.Parts[index];
        var before = chain.Parts.ElementAtOrDefault(index - 1);
        if (step.ArgumentList is not null)
        {
            // What is not the project's is a shorthand, or the generated step of a custom media query.
            var isOurs = StepTable.Has(step.Name) || ExtensionsNamed(step.Name).Count == 0;
            return isOurs && step.Arguments.All(IsConstant);
        }

        var isKeyword =
            before is { ArgumentList: null } && StepTable.FindProperty(before.Name)?.FindKeyword(step.Name) is not null;
        var isEntry = before is { ArgumentList: null } && ScaleTable.FindEntry(before.Name, step.Name) is not null;
        return isKeyword
            || (isEntry && ExtensionsNamed(before?.Name ?? "").Count == 0)
            || StepTable.Has(step.Name)
            || ExtensionsNamed(step.Name) switch
            {
                [] => ShorthandTable.Has(step.Name) || ScaleTable.Has(step.Name),
                [var own] => HoldsOneChain(own),
                _ => false,
            };
    }

    private List<ISymbol> ExtensionsNamed(string name)
    {
        var chain = model.Compilation.GetTypeByMetadataName($"{KnownSymbols.Namespace}.{ChainRoots.ChainType}");
        return OwnExtensions(chain, name);
    }

    private List<ISymbol> OwnExtensions(ITypeSymbol? type, string name) =>
        [
            .. model
                .LookupSymbols(position, type, name, includeReducedExtensionMethods: true)
                .Where(member =>
                    member.ContainingNamespace.ToDisplayString()
                        is not (ShorthandTable.Namespace or ShorthandTable.ThemingNamespace or ScaleTable.Namespace)
                ),
        ];
}
