using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds selectors that never match.</summary>
internal static class SelectorRule
{
    private const string NestedInPseudoElement =
        "This rule never applies: in CSS, '&' cannot stand for a pseudo-element. "
        + "Write the whole selector one level up, such as '&:hover::before'.";

    // States of WebKit's scrollbars, which no specification lists.
    private static readonly string[] ScrollbarStates =
    [
        .. ":horizontal :vertical :decrement :increment :start :end".Split(' '),
        .. ":double-button :single-button :no-button :corner-present :window-inactive".Split(' '),
    ];

    public static IEnumerable<Finding> Check(CssSource css, RuleNode rule) =>
        UnknownPseudos(css, rule.Selectors).Concat(RulesInPseudoElement(css, rule));

    private static IEnumerable<Finding> UnknownPseudos(CssSource css, IReadOnlyList<Token> tokens)
    {
        for (var i = 1; i < tokens.Count; i++)
        {
            var token = tokens[i];
            var isPseudo = tokens[i - 1].Is(':') && token.Kind is TokenKind.Ident or TokenKind.Function;
            if (!isPseudo || token.Value[0] == '-')
            {
                continue;
            }

            var colons = tokens.At(i - 2)?.Is(':') == true ? 2 : 1;
            var name = new string(':', colons) + token.Name;
            if (!GrammarTable.Pseudos.Contains(name) && !ScrollbarStates.Contains(name))
            {
                var nameEnd = token.Opens ? token.Range.End - 1 : token.Range.End;
                yield return ReportPseudo(css, name, new SourceRange(tokens[i - colons].Range.Start, nameEnd));
            }
        }
    }

    private static Finding ReportPseudo(CssSource css, string name, SourceRange range)
    {
        var kind = name.StartsWith("::", StringComparison.Ordinal) ? "pseudo-element" : "pseudo-class";
        var suggestion = Spelling.Closest(name, GrammarTable.Pseudos);
        var hint = Spelling.Hint(suggestion, "Browsers will ignore this rule, so correct or remove it.");
        return css.Report(Diagnostics.UnknownPseudo, range, $"'{name}' is not a {kind}. {hint}", suggestion);
    }

    private static IEnumerable<Finding> RulesInPseudoElement(CssSource css, RuleNode rule)
    {
        var selectors = rule.Selectors.SplitAtCommas();
        if (!selectors.TrueForAll(selector => SelectorFacts.PseudoElement(selector).Length > 0))
        {
            return [];
        }

        return Parser
            .OutermostRules(rule.Children)
            .Select(nested => css.Report(Diagnostics.NeverMatches, nested.Selectors.Range(), NestedInPseudoElement));
    }
}
