using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Linking;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Warns about CSS that compiles but is likely a mistake. Errors come from the generator.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class StyleAnalyzer : DiagnosticAnalyzer
{
    // At-rules whose blocks hold properties. The rest, such as @font-face, hold descriptors.
    private static readonly string[] HoldProperties = ["media", "container", "supports", "layer", "starting-style", "scope", "keyframes"];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
    [
        Diagnostics.UnknownProperty, Diagnostics.UnknownPseudo, Diagnostics.BadValue, Diagnostics.MisspeltToken, Diagnostics.Overridden,
        Diagnostics.UnusedParameter, Diagnostics.NeverMatches, Diagnostics.Order, Diagnostics.Physical,
    ];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var tokens = new ThemeTokens(start.Compilation, start.Options.AdditionalFiles);
            start.RegisterSyntaxNodeAction(node => CheckAttribute(node, tokens), SyntaxKind.Attribute);
            start.RegisterAdditionalFileAction(file =>
            {
                foreach (var style in ViewReader.IsView(file.AdditionalFile) ? ViewReader.Read(file.AdditionalFile, file.CancellationToken).Inline : [])
                {
                    Check(style.Css, file.AdditionalFile.GetText() ?? SourceText.From(""), tokens, isStyle: true).ToList().ForEach(finding => file.ReportDiagnostic(finding.ToDiagnostic(null)));
                }
            });
        });
    }

    /// <summary>The names after a <c>$</c> anywhere in some CSS, strings and URLs included.</summary>
    public static IEnumerable<string> References(IEnumerable<Node> nodes) => Parser.Descendants(nodes)
        .SelectMany(node => node switch { DeclarationNode declaration => declaration.Value, RuleNode rule => rule.Selectors, AtRuleNode rule => rule.Prelude, _ => [] })
        .SelectMany(token => token.Kind == TokenKind.Reference ? [token.Value] : Interpolation.Names(token.Text).Select(name => name.Name));

    private static void CheckAttribute(SyntaxNodeAnalysisContext context, ThemeTokens tokens)
    {
        var (attribute, model) = ((AttributeSyntax)context.Node, context.SemanticModel);
        if (attribute.ArgumentList is not { Arguments.Count: 1 } list || model.GetTypeInfo(attribute, context.CancellationToken).Type is not { ContainingNamespace.Name: "StyleMiddleware" } type
            || !(MemberReader.Attributes.ContainsKey(MemberReader.NameOf(type)) || MemberReader.NameOf(type) == MemberReader.GlobalCss))
        {
            return;
        }

        var css = StringLiterals.Read(attribute, model.GetConstantValue(list.Arguments[0].Expression, context.CancellationToken).Value as string, model);
        var findings = Check(css, model.SyntaxTree.GetText(context.CancellationToken), tokens, isStyle: type.Name == "CssAttribute");
        if (attribute.Parent?.Parent is MethodDeclarationSyntax method && Parsed.Of(css) is { Problem: null } parsed)
        {
            var used = References(parsed.Nodes).ToList();
            findings = findings.Concat(method.ParameterList.Parameters.Select(parameter => parameter.Identifier)
                .Where(name => !used.Contains(name.ValueText))
                .Select(name => new Finding(Diagnostics.UnusedParameter, FileSpan.Of(name.GetLocation()), $"The CSS does not use '{name.ValueText}'. Write '${name.ValueText}' in a value, or remove the parameter.")));
        }

        foreach (var finding in findings)
        {
            context.ReportDiagnostic(finding.ToDiagnostic(model.SyntaxTree));
        }
    }

    private static IEnumerable<Finding> Check(CssSource css, SourceText file, ThemeTokens tokens, bool isStyle)
    {
        IEnumerable<Finding> Block(IReadOnlyList<Node> block) => ConventionRules.CheckOrder(css, file, block).Concat(block.SelectMany(node => node switch
        {
            DeclarationNode declaration => NameRules.Check(css, declaration).Concat(tokens.Check(css, declaration)).Concat(ConventionRules.CheckPhysical(css, declaration)),
            RuleNode rule => NameRules.Check(css, rule).Concat(Block(rule.Children)),
            AtRuleNode { Children: { } children } rule when HoldProperties.Contains(rule.Keyword.Name) => Block(children),
            _ => [],
        }));

        var nodes = Parsed.Of(css).Nodes;
        return Block(nodes).Concat(isStyle ? OverrideRule.Check(css, nodes) : []);
    }
}
