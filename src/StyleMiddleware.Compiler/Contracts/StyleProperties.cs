using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Contracts;

/// <summary>Finds the properties that a style in some C# may set, as far as the build can read it.</summary>
internal sealed class StyleProperties(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, ILookup<string, Member>> tables = new(
        SymbolEqualityComparer.Default
    );

    /// <summary>
    /// The single styles in an expression: through lists, conditionals, and text that is made of them.
    /// </summary>
    public static IEnumerable<ExpressionSyntax> StylesIn(ExpressionSyntax code, SemanticModel model)
    {
        var parts = code switch
        {
            ParenthesizedExpressionSyntax inner => [inner.Expression],
            CastExpressionSyntax cast => [cast.Expression],
            PostfixUnaryExpressionSyntax forgiven => [forgiven.Operand],
            ConditionalExpressionSyntax choice => [choice.WhenTrue, choice.WhenFalse],
            SwitchExpressionSyntax choice => choice.Arms.Select(arm => arm.Expression),
            BinaryExpressionSyntax { OperatorToken.Text: "??" or "+" } pair => [pair.Left, pair.Right],
            CollectionExpressionSyntax list => list
                .Elements.SelectMany(item => item.ChildNodes())
                .OfType<ExpressionSyntax>(),
            InterpolatedStringExpressionSyntax text => text
                .Contents.OfType<InterpolationSyntax>()
                .Select(hole => hole.Expression),
            InvocationExpressionSyntax call => PassedOnBy(call, model),
            _ => null,
        };
        if (parts is not null)
        {
            return parts.SelectMany(part => StylesIn(part, model));
        }

        return KnownSymbols.IsStyle(model.GetTypeInfo(code).Type) ? [code] : [];
    }

    /// <summary>The properties of some CSS, in whatever conditions.</summary>
    public static IEnumerable<Property> In(CssSource css) =>
        Parser
            .Descendants(Parsed.Of(css).Nodes)
            .OfType<DeclarationNode>()
            .Select(node => PropertyTable.Get(node.Property));

    public List<Property> Of(ExpressionSyntax style, SemanticModel model) =>
        [.. OfStyle(style, model, new HashSet<ISymbol>(SymbolEqualityComparer.Default))];

    private static IEnumerable<ExpressionSyntax>? PassedOnBy(InvocationExpressionSyntax call, SemanticModel model) =>
        model.GetSymbolInfo(call).Symbol switch
        {
            { Name: nameof(ToString) } when call.Expression is MemberAccessExpressionSyntax access =>
            [
                access.Expression,
            ],
            { Name: "Create" or "From", ContainingType: var type } when KnownSymbols.IsStyleSet(type) => ArgumentsOf(
                call
            ),

            // Razor wraps the value of each component parameter in this.
            { Name: "TypeCheck", ContainingType.Name: "RuntimeHelpers" } => ArgumentsOf(call),
            _ => null,
        };

    private static IEnumerable<ExpressionSyntax> ArgumentsOf(InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments.Select(argument => argument.Expression);

    private static IEnumerable<Property> OfSteps(ExpressionSyntax chain, HashSet<string> ownSteps, SemanticModel model)
    {
        var file = new CodeFile(chain.SyntaxTree.FilePath, chain.SyntaxTree.GetText(), model);

        // A project's own step is read from its symbol, and must not be taken for one of ours with that name.
        var nothing = new FoundChain(new Term.Chain(file.Place(chain), Root: "", Steps: []), Code: "", IsSure: true);
        var names = new ChainNames(_ => null) { FindAbbreviation = step => ownSteps.Contains(step) ? nothing : null };
        return ChainReader
            .Read(chain, file)
            .Where(found => found.Chain.Place.Span == chain.Span)
            .SelectMany(found => ChainWriter.Write(found, names, new ChainLog()))
            .SelectMany(way => In(way.Source));
    }

    private static bool CanChange(ISymbol member) =>
        member is IPropertySymbol { SetMethod: not null } or IFieldSymbol { IsReadOnly: false }
        || member is { IsVirtual: true } or { IsOverride: true, IsSealed: false };

    private static ExpressionSyntax? ValueOf(SyntaxNode? declaration) =>
        declaration switch
        {
            VariableDeclaratorSyntax variable when !IsAssignedAgain(variable) => variable.Initializer?.Value,
            PropertyDeclarationSyntax property => property.ExpressionBody?.Expression
                ?? property.Initializer?.Value
                ?? ValueOf(property.AccessorList?.Accessors.FirstOrDefault()),
            MethodDeclarationSyntax method => method.ExpressionBody?.Expression ?? ValueOf(method.Body),
            AccessorDeclarationSyntax getter => getter.ExpressionBody?.Expression ?? ValueOf(getter.Body),
            BlockSyntax { Statements: [ReturnStatementSyntax only] } => only.Expression,
            _ => null,
        };

    private static bool IsAssignedAgain(VariableDeclaratorSyntax variable) =>
        variable.Parent?.Parent?.Parent is { } scope
        && scope
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Any(assignment => assignment.Left.ToString() == variable.Identifier.Text);

    private IEnumerable<Property> OfAll(ExpressionSyntax code, SemanticModel model, HashSet<ISymbol> entered) =>
        StylesIn(code, model).SelectMany(style => OfStyle(style, model, entered));

    private IEnumerable<Property> OfStyle(ExpressionSyntax style, SemanticModel model, HashSet<ISymbol> entered)
    {
        bool FollowsChain(ChainSyntax.Part part) =>
            KnownSymbols.IsOurs(model.GetTypeInfo(part.Receiver).Type, ChainRoots.ChainType);

        var steps = ChainSyntax.Of(style).Parts.SkipWhile(part => !FollowsChain(part)).ToList();
        if (steps.Count == 0)
        {
            return OfMember(model.GetSymbolInfo(style).Symbol, entered);
        }

        var own = steps
            .Select(step => model.GetSymbolInfo(step.Access).Symbol)
            .OfType<ISymbol>()
            .Where(step => !LibraryReader.IsRunTime(step.ContainingAssembly.Name))
            .ToList();

        // The first of three arguments is a marker, which is only pointed at.
        var nested = steps.SelectMany(step => step.Arguments.Skip(step.Arguments.Count() == 3 ? 1 : 0));
        return
        [
            .. OfAll(steps[0].Receiver, model, entered),
            .. OfSteps(style, [.. own.Select(step => step.Name)], model),
            .. own.SelectMany(step => OfMember(step, entered)),
            .. nested.SelectMany(argument => OfAll(argument, model, entered)),
        ];
    }

    private IEnumerable<Property> OfMember(ISymbol? symbol, HashSet<ISymbol> entered)
    {
        var member = (symbol as IMethodSymbol)?.ReducedFrom ?? symbol;
        if (member is null || CanChange(member) || entered.Count > 4 * Limits.Depth || !entered.Add(member))
        {
            return [];
        }

        var declaration = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var isWritten = declaration is not null && compilation.ContainsSyntaxTree(declaration.SyntaxTree);
        var isCompiled =
            member.GetAttributes().Any(attribute => KnownSymbols.KindOf(attribute) is not null)
            || CssFileClass.Generated(member);
        if (!isWritten || isCompiled)
        {
            return InTable(member);
        }

#pragma warning disable RS1030 // The style is written in another place than the call.
        return ValueOf(declaration) is { } value
            ? OfAll(value, compilation.GetSemanticModel(value.SyntaxTree), entered)
            : [];
#pragma warning restore RS1030
    }

    private IEnumerable<Property> InTable(ISymbol member)
    {
        // A table does not tell overloads apart.
        if (member.ContainingType?.GetMembers(member.Name) is not [_])
        {
            return [];
        }

        var assembly = member.ContainingAssembly;
        var members = tables.GetOrAdd(assembly, _ =>
            (CompiledTables.Of(assembly)?.Members ?? []).ToLookup(each => each.Name)
        );
        var styles = members[ChainOwners.FullName(member)].SelectMany(compiled => compiled.Parts);
        return styles.SelectMany(style => style.Declarations).Select(declaration => declaration.Property);
    }
}
