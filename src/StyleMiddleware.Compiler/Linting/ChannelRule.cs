using System.Globalization;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>
/// Finds <c>rgba({token}, .5)</c>, where the token is a whole colour and the function wants its channels.
/// </summary>
internal static class ChannelRule
{
    private const string Otherwise = "Write 'color-mix(in srgb, token 50%, transparent)', with your own amount.";

    public static IEnumerable<Finding> Check(LintedCss linted, DeclarationNode node, ProjectThemes themes)
    {
        var value = node.Value;
        foreach (var index in Enumerable.Range(0, value.Count).Where(i => TakesChannels(value[i])))
        {
            var inside = value.Inside(index);
            if (inside.Count == 0 || !ProjectThemes.IsVar(inside[0]))
            {
                continue;
            }

            var variable = inside.Trim(0, inside.EndOf(0) + 1);
            if (themes.WithValues(variable) is { Count: > 0 } color && IsWholeColor(color))
            {
                var whole = new SourceRange(value[index].Range.Start, value[value.EndOf(index)].Range.End);
                var rest = inside.Skip(variable.Count).Where(token => !token.IsGap).ToList();
                var problem =
                    $"This token is a whole colour, '{Printer.Exact(color)}', "
                    + $"and {value[index].Name}() takes channels.";
                yield return new TokenEdit(whole, variable.Range(), RewriteFor(rest)).Report(
                    linted,
                    Diagnostics.NoChannels,
                    problem,
                    Otherwise
                );
            }
        }
    }

    private static bool TakesChannels(Token token) =>
        token
            is {
                Kind: TokenKind.Function,
                Name: "rgb" or "rgba" or "hsl" or "hsla" or "hwb" or "lab" or "lch" or "oklab" or "oklch"
            };

    private static bool IsWholeColor(IReadOnlyList<Token> value) =>
        value.TopLevel().Count() == 1
        && value[0] is { Kind: TokenKind.Hash or TokenKind.Ident or TokenKind.Function, Name: not "var" }
        && GrammarTable.ForProperty("color") is { } grammar
        && !ValueMatcher.Rejects(grammar, value);

    private static Func<string, string>? RewriteFor(List<Token> afterColor)
    {
        if (afterColor is not [{ Text: "," or "/" }, { Kind: TokenKind.Number or TokenKind.Percentage } alpha])
        {
            return afterColor.Count == 0 ? color => color : null;
        }

        var amount =
            double.Parse(alpha.Number, CultureInfo.InvariantCulture) / (alpha.Kind == TokenKind.Number ? 1 : 100);
        return TokenMath.IsAlpha(amount) ? color => TokenMath.Alpha(color, amount) : null;
    }
}
