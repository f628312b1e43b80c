using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Warns about CSS that compiles but is likely a mistake. Errors come from the generator.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class StyleAnalyzer : CssAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        [
            Diagnostics.UnknownProperty,
            Diagnostics.UnknownPseudo,
            Diagnostics.BadValue,
            Diagnostics.MisspeltToken,
            Diagnostics.Overridden,
            Diagnostics.UnusedParameter,
            Diagnostics.NeverMatches,
            Diagnostics.BadQuery,
            Diagnostics.MissingDollar,
        ];

    /// <summary>The names after a <c>$</c> anywhere in some CSS, strings and URLs included.</summary>
    public static IEnumerable<string> References(IEnumerable<Node> nodes) =>
        Parser
            .Descendants(nodes)
            .SelectMany(node =>
                node switch
                {
                    DeclarationNode declaration => declaration.Value,
                    RuleNode rule => rule.Selectors,
                    AtRuleNode rule => rule.Prelude,
                    _ => [],
                }
            )
            .SelectMany(token =>
                token.Kind == TokenKind.Reference
                    ? [token.Value]
                    : Interpolation.Names(token.Text).Select(name => name.Name)
            );

    protected override Func<LintedCss, IEnumerable<Finding>> CheckFor(Compilation compilation, AnalyzerOptions options)
    {
        var (names, tokens) = (new NameRules(), new ThemeTokens(compilation, options.AdditionalFiles));
        return linted =>
            linted
                .Blocks.SelectMany(block => block)
                .SelectMany(node =>
                    node switch
                    {
                        DeclarationNode declaration => names
                            .Check(linted.Css, declaration)
                            .Concat(tokens.Check(linted.Css, declaration))
                            .Concat(MathRule.Check(linted.Css, declaration))
                            .Concat(ReferenceRules.Check(linted, declaration, compilation)),
                        AtRuleNode { Keyword.Name: "media" } media => QueryRule.Check(linted.Css, media.Prelude),
                        RuleNode rule => NameRules.Check(linted.Css, rule),
                        _ => [],
                    }
                )
                .Concat(linted.IsStyle ? OverrideRule.Check(linted.Css, linted.Nodes) : [])
                .Concat(UnusedParameters(linted));
    }

    private static IEnumerable<Finding> UnusedParameters(LintedCss linted) =>
        (linted.Method?.ParameterList.Parameters ?? default)
            .Select(parameter => parameter.Identifier)
            .Where(name => !References(linted.Nodes).Contains(name.ValueText))
            .Select(name => new Finding(
                Diagnostics.UnusedParameter,
                FileSpan.Of(name.GetLocation()),
                $"The CSS does not use '{name.ValueText}'. Write '${name.ValueText}' in a value, or remove the parameter."
            ));
}
