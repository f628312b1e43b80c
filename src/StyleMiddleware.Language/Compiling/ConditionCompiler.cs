using System.Globalization;
using System.Text.RegularExpressions;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Turns the head of an at-rule into a <see cref="Condition"/>. Queries that it does not know pass through.</summary>
internal static class ConditionCompiler
{
    private const string Length = @"(?:[0-9]{0,9}\.)?[0-9]{1,9}(?:px|r?em)";

    // Far smaller than any difference between two written breakpoints.
    private const double Step = 1e-6;

    private static readonly Regex Width = new(
        $@"^\((?:(?<low>{Length})(?<lowSign>[<>]=?))?width(?:(?<highSign>[<>]=?)(?<high>{Length}))?\)$",
        RegexOptions.CultureInvariant
    );

    public static Condition Compile(AtRuleNode rule, Scope scope)
    {
        var keyword =
            rule.Keyword.Value.All(Tokenizer.IsNameChar) && char.IsLetter(rule.Keyword.Value[0])
                ? rule.Keyword.Name
                : rule.Keyword.Text.Substring(1);
        if (rule.Prelude.Count == 0 && keyword is "media" or "container" or "supports")
        {
            throw ProblemException.Syntax(
                rule.Keyword.Range,
                $"'@{keyword}' needs a condition, such as '({(keyword == "supports" ? "display: grid" : "min-width: 600px")})'."
            );
        }

        var prelude = (keyword == "media" ? scope.Media.Expand(rule.Prelude) : rule.Prelude)
            .Select(token => Resolve(token, keyword, scope))
            .ToList();
        var text = Printer.AtRule(keyword, prelude);
        return new Condition(text, keyword == "media" ? Widths(text.Substring("@media ".Length)) : null);
    }

    private static Token Resolve(Token token, string keyword, Scope scope)
    {
        if (token.Kind != TokenKind.Reference)
        {
            return token;
        }

        return
            keyword is "media" or "container"
            && scope.FindParameter(token.Value) is { Kind: ParameterKind.Simple } parameter
            ? Token.Of(TokenKind.Verbatim, Placeholder.Hole(HoleKind.Value, parameter.Index))
            : throw ProblemException.Misplaced(
                token.Range,
                $"'{token.Text}' cannot stand here. Only a number or enum parameter can be part of a @media or @container condition."
            );
    }

    private static WidthRange? Widths(string query)
    {
        var (min, max) = (0.0, double.PositiveInfinity);
        string? unit = null;
        bool Narrow(Group length, Group sign, char above)
        {
            if (!length.Success)
            {
                return true;
            }

            var digits = length.Value.TrimEnd('p', 'x', 'r', 'e', 'm');
            var (number, step) = (double.Parse(digits, CultureInfo.InvariantCulture), sign.Length == 1 ? Step : 0);
            (min, max) =
                sign.Value[0] == above ? (Math.Max(min, number + step), max) : (min, Math.Min(max, number - step));

            // In a media query, em and rem are the same unit.
            var own = length.Value.EndsWith("px", StringComparison.Ordinal) ? "px" : "em";
            return (unit ??= own) == own;
        }

        foreach (var feature in query.Split([" and "], StringSplitOptions.None))
        {
            var match = Width.Match(
                feature.Replace(" ", "").Replace("min-width:", "width>=").Replace("max-width:", "width<=")
            );
            if (
                !match.Success
                || !Narrow(match.Groups["low"], match.Groups["lowSign"], '<')
                || !Narrow(match.Groups["high"], match.Groups["highSign"], '>')
                || unit is null
            )
            {
                return null;
            }
        }

        return unit is null || query.Contains("(width)") ? null : new WidthRange(min, max, unit);
    }
}
