using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// Finds steps of space in a project whose token <c>spacing</c> is not the one length that they multiply.
/// </summary>
internal static class SpacingRule
{
    private const string Advice = "Make it the length of one step, such as \"4px\", and give a scale another name";

    public static Finding? Check(LintedStep step, ProjectThemes themes)
    {
        if (step is not { Property.Form: NumberForm.Steps, Value: Term.Plain { IsNumber: true, Css: not "0" } number })
        {
            return null;
        }

        var wholes = themes.Named(Numbers.SpacingToken).ToList();
        if (wholes.Find(token => !IsLength(token, themes)) is { } wrong)
        {
            var problem = $"A number here multiplies {wrong.Key}, which is '{wrong.Value}' and so gives no space.";
            var isNumber = themes.WithValues(wrong.Value) is [{ Kind: TokenKind.Number }];
            return Report(
                step,
                problem,
                isNumber ? $"calc({wrong.Css} * {number.Css}px)" : RungFor(number, themes)?.Css
            );
        }

        // Keys that count from 0 are also read as a list, which is then the token's own value.
        if (wholes.Count == 0 && themes.Named($"{Numbers.SpacingToken}-0").FirstOrDefault() is { } zero)
        {
            var key = zero.Key.Substring(0, zero.Key.LastIndexOf(':'));
            return Report(step, $"A number here multiplies {key}, which is a scale.", RungFor(number, themes)?.Css);
        }

        return wholes.Count == 0 && RungFor(number, themes) is { } rung && !IsDefaultStep(rung, number)
            ? Report(step, $"A number here is steps of .25rem, and does not pick {rung.Key}.", rung.Css)
            : null;
    }

    private static SettingsToken? RungFor(Term.Plain number, ProjectThemes themes) =>
        themes.Named($"{Numbers.SpacingToken}-{number.Css}").FirstOrDefault();

    private static bool IsDefaultStep(SettingsToken rung, Term.Plain number) =>
        Numbers.Parse(number.Css) is { } steps
        && (
            rung.Value == $"{Numbers.Digits(steps * 4)}px"
            || rung.Value.TrimStart('0') == $"{Numbers.Digits(steps / 4)}rem".TrimStart('0')
        );

    // What reads a variable of the site's own cannot be judged.
    private static bool IsLength(SettingsToken token, ProjectThemes themes) =>
        themes.WithValues(token.Value) is not { } value
        || (
            value.TopLevel().Count() == 1
            && value[0] is not { Kind: TokenKind.Number, Text: not "0" }
            && GrammarTable.ForProperty("padding-top") is { } grammar
            && !ValueMatcher.Rejects(grammar, value)
        );

    private static Finding Report(LintedStep step, string problem, string? css)
    {
        var mended = css is null ? null : $"\"{css.Replace("\\", "\\\\")}\"";
        var message = mended is null ? $"{problem} {Advice}." : $"{problem} {Advice}; or write {mended}.";
        return new Finding(Diagnostics.NoStep, step.Value.Place, message, mended);
    }
}
