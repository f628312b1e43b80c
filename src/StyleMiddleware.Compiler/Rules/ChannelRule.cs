using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// Finds an alpha that is given to a token which is a whole colour: <c>rgba({token}, .5)</c>, where the function wants
/// channels, and Tailwind's <c>{token}/50</c>.
/// </summary>
internal static class ChannelRule
{
    private const string Otherwise = "Write 'color-mix(in srgb, token 50%, transparent)', with your own amount.";

    public static IEnumerable<Finding> Check(LintedCss linted, DeclarationNode node, ProjectThemes themes) =>
        [.. InFunctions(linted, node, themes), .. AfterSlashes(linted, node, themes)];

    private static IEnumerable<Finding> AfterSlashes(LintedCss linted, DeclarationNode node, ProjectThemes themes)
    {
        // A custom property may hold part of a colour function.
        var value = node.Value;
        foreach (var index in value.TopLevel().Where(i => !node.IsCustom && value[i].IsVar))
        {
            var variable = value.Trim(index, value.EndOf(index) + 1);
            var next = value.Skip(index + variable.Count).Where(token => !token.IsGap).Take(2).ToList();
            if (
                next is not [{ Text: "/" }, { Kind: TokenKind.Number or TokenKind.Percentage } alpha]
                || themes.WithValues(variable) is not { Count: > 0 } color
                || !IsWholeColor(color)
            )
            {
                continue;
            }

            var amount = alpha.Kind == TokenKind.Number && alpha.Amount < 1 ? alpha.Amount : alpha.Amount / 100;
            var whole = new SourceRange(variable.Range().Start, alpha.Range.End);
            yield return new TokenEdit(whole, variable.Range(), RewriteFor(amount)).Report(
                linted,
                Diagnostics.NoChannels,
                "CSS has no slash after a colour.",
                Otherwise
            );
        }
    }

    private static IEnumerable<Finding> InFunctions(LintedCss linted, DeclarationNode node, ProjectThemes themes)
    {
        var value = node.Value;
        foreach (var index in value.IndexesOf(TakesChannels))
        {
            var inside = value.Inside(index);
            if (inside.Count == 0 || !inside[0].IsVar)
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

        return RewriteFor(alpha.Kind == TokenKind.Number ? alpha.Amount : alpha.Amount / 100);
    }

    private static Func<string, string>? RewriteFor(double amount) =>
        TokenMath.IsAlpha(amount) ? color => TokenMath.Alpha(color, amount) : null;
}
