using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Rules;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>Warns about CSS that compiles but is likely a mistake. Errors come from the generator.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class StyleAnalyzer()
    : CssAnalyzer(
        Diagnostics.UnknownProperty,
        Diagnostics.UnknownPseudo,
        Diagnostics.BadValue,
        Diagnostics.MisspeltToken,
        Diagnostics.Overridden,
        Diagnostics.UnusedParameter,
        Diagnostics.NeverMatches,
        Diagnostics.BadQuery,
        Diagnostics.MissingDollar,
        Diagnostics.LegacyEncoding,
        Diagnostics.WrongToken,
        Diagnostics.Skipped,
        Diagnostics.NameClash,
        Diagnostics.ClassTest,
        Diagnostics.GluedToken,
        Diagnostics.NoStep,
        Diagnostics.Descendant,
        Diagnostics.NoEffect,
        Diagnostics.NoLine,
        Diagnostics.WrongScale,
        Diagnostics.Division,
        Diagnostics.EmptyContent,
        Diagnostics.NoChannels,
        Diagnostics.UnknownTheme,
        Diagnostics.NoClamp,
        Diagnostics.MissingToken,
        Diagnostics.StrayToken,
        Diagnostics.UnknownAtRule,
        Diagnostics.NeverHolds
    )
{
    protected override CssCheck CheckFor(Compilation compilation, AnalyzerOptions options) =>
        new Rules(
            compilation,
            options,
            new ProjectThemes(compilation, options.AdditionalFiles),
            new ProjectText(compilation, options)
        ).Check;

    protected override ViewCheck? ViewCheckFor(Compilation compilation, AnalyzerOptions options)
    {
        var themes = new ProjectThemes(compilation, options.AdditionalFiles);
        var names = new ThemeNameRule(themes, new ProjectText(compilation, options));
        return view => names.Check(view).Concat(AxisRule.Check(view, themes));
    }

    protected override StepCheck? StepCheckFor(Compilation compilation, AnalyzerOptions options)
    {
        var themes = new ProjectThemes(compilation, options.AdditionalFiles);
        return step =>
            ConditionRule.Check(step, themes)
            ?? AxisRule.Check(step, themes)
            ?? TokenKindRule.Check(step, themes)
            ?? StepRule.Check(step, themes)
            ?? NumberRule.Check(step)
            ?? SpacingRule.Check(step, themes);
    }

    /// <summary>The rules, with what they remember about one compilation.</summary>
    private sealed class Rules(Compilation compilation, AnalyzerOptions options, ProjectThemes themes, ProjectText text)
    {
        private readonly DeclarationRule declarations = new();
        private readonly TokenRule tokens = new(themes, text);
        private readonly ThemeNameRule themeNames = new(themes, text);
        private readonly AtRuleRule atRules = new(compilation);
        private readonly EncodingRule encoding = new(options.AnalyzerConfigOptionsProvider.NamesCodePage());

        public IEnumerable<Finding> Check(LintedCss linted)
        {
            var inNodes = linted.Blocks.SelectMany(block => block).SelectMany(node => CheckNode(linted, node));
            var overridden = linted.IsStyle ? OverrideRule.Check(linted.Css, linted.Nodes) : [];
            return
            [
                .. inNodes,
                .. overridden,
                .. linted.Blocks.SelectMany(block => ClampRule.Check(linted, block)),
                .. UnusedParameters(linted),
                .. encoding.Check(linted),
                .. FileRule.Check(linted),
            ];
        }

        private static IEnumerable<Finding> UnusedParameters(LintedCss linted) =>
            linted
                .Parameters.Select(parameter => parameter.Identifier)
                .Where(name => !Interpolation.References(linted.Nodes).Contains(name.ValueText))
                .Select(ReportUnused);

        private static Finding ReportUnused(SyntaxToken parameter)
        {
            var name = parameter.ValueText;
            var message = $"The CSS does not use '{name}'. Write '${name}' in a value, or remove the parameter.";
            return new Finding(Diagnostics.UnusedParameter, FileSpan.Of(parameter.GetLocation()), message);
        }

        private IEnumerable<Finding> CheckNode(LintedCss linted, Node node) =>
            node switch
            {
                DeclarationNode declaration => CheckDeclaration(linted, declaration),
                AtRuleNode rule => atRules.Check(linted.Css, rule),
                RuleNode rule => [.. SelectorRule.Check(linted.Css, rule), .. themeNames.Check(linted, rule)],
                _ => [],
            };

        // A value that is put together wrongly is rejected too, but only the first warning says how to mend it.
        private List<Finding> CheckValue(LintedCss linted, DeclarationNode node)
        {
            List<Finding> misused =
            [
                .. new GlueRule(linted, themes).Check(node),
                .. ChannelRule.Check(linted, node, themes),
            ];
            return misused.Count > 0
                ? misused
                :
                [
                    .. declarations.Check(linted.Css, node),
                    .. linted.IsChain ? TokenKindRule.Check(linted.Css, node, themes) : [],
                ];
        }

        private IEnumerable<Finding> CheckDeclaration(LintedCss linted, DeclarationNode node) =>
            [
                .. CheckValue(linted, node),
                .. tokens.Check(linted.Css, node),
                .. MathRule.Check(linted.Css, node),
                .. MissingUnitRule.Check(linted, node),
                .. linted.CssFile is null ? MissingDollarRule.Check(linted, node, compilation) : [],
            ];
    }
}
