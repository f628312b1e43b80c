using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Turns the head of an at-rule into a <see cref="Condition"/>. Unknown queries pass through.</summary>
internal static class ConditionCompiler
{
    public static Condition Compile(AtRuleNode rule, Scope scope)
    {
        var keyword = Spell(rule.Keyword);
        if (rule.Prelude.Count == 0 && keyword is "media" or "container" or "supports")
        {
            var example = keyword == "supports" ? "(display: grid)" : "(min-width: 600px)";
            throw ProblemException.Syntax(rule.Keyword.Range, $"'@{keyword}' needs a condition, such as '{example}'.");
        }

        var isMedia = keyword == "media";
        var prelude = isMedia ? scope.Media.Expand(rule.Prelude) : rule.Prelude;
        var text = Printer.AtRule(keyword, [.. prelude.Select(token => Resolve(token, keyword, scope))]);
        var widths = isMedia ? WidthQuery.Read(text.Substring("@media ".Length)) : null;
        return new Condition(text, widths);
    }

    // One spelling, however the keyword was escaped or capitalised.
    private static string Spell(Token keyword)
    {
        var needsNoEscape = char.IsLetter(keyword.Value[0]) && keyword.Value.All(Characters.IsName);
        return needsNoEscape ? keyword.Name : keyword.Text.Substring(1);
    }

    private static Token Resolve(Token token, string keyword, Scope scope)
    {
        if (token.Kind != TokenKind.Reference)
        {
            return token;
        }

        var takesParameters = keyword is "media" or "container";
        if (takesParameters && scope.FindParameter(token.Value) is { Kind: ParameterKind.Simple } parameter)
        {
            return Token.Of(TokenKind.Verbatim, Placeholder.Hole(HoleKind.Value, parameter.Index));
        }

        throw ProblemException.Misplaced(
            token.Range,
            $"'{token.Text}' cannot stand here. "
                + "Only a number or enum parameter can be part of a @media or @container condition."
        );
    }
}
