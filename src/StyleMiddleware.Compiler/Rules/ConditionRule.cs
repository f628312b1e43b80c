using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds a condition that is a state or a query by its words, but a descendant's selector to CSS.</summary>
internal static class ConditionRule
{
    private const string DefaultTheme = "default";

    private static readonly Regex Name = new(@"^[\w-]+", RegexOptions.CultureInvariant);

    private static readonly Regex AriaState = new(
        "^aria-(busy|checked|disabled|expanded|hidden|invalid|pressed|readonly|required|selected)$",
        RegexOptions.CultureInvariant
    );

    private static readonly string[] Colons = [":", "::"];

    // Elements that share a name with a pseudo-class or pseudo-element.
    private static readonly string[] Elements = ["link", "marker", "dir"];

    // What other tools call a condition.
    private static readonly Dictionary<string, string> Words = new()
    {
        ["print"] = "@media print",
        ["screen"] = "@media screen",
        ["portrait"] = "@media (orientation: portrait)",
        ["landscape"] = "@media (orientation: landscape)",
        ["motion-safe"] = ShorthandTable.Heads["MotionSafe"],
        ["motion-reduce"] = ShorthandTable.Heads["MotionReduce"],
        ["first"] = "&:first-child",
        ["last"] = "&:last-child",
        ["odd"] = "&:nth-child(odd)",
        ["even"] = "&:nth-child(even)",
        ["rtl"] = "&:dir(rtl)",
        ["ltr"] = "&:dir(ltr)",
    };

    public static Finding? Check(LintedStep step, ProjectThemes themes) =>
        step switch
        {
            { Call.Name: StepTable.When, Value: Term.Text text } => CheckWhen(step, text.Css.Text.Trim(), themes),
            { Call: { Name: ThemeCondition.Step, Arguments.Count: 2 }, Value: Term.Text text } => CheckTheme(
                step,
                text.Css.Text,
                themes
            ),
            _ => null,
        };

    /// <summary>The query that other tools call by a word, such as <c>print</c>.</summary>
    public static string? AtRuleFor(string word) =>
        Words.TryGetValue(word, out var head) && head[0] == '@' ? head : null;

    private static Finding? CheckWhen(LintedStep step, string condition, ProjectThemes themes)
    {
        if (StepText.CheckCondition(condition) is not null || condition[0] == '@')
        {
            return null;
        }

        var problem = $"'{condition}' selects a descendant, since a condition is nested CSS.";
        if (condition is "dark" or "light" || (themes.Names.Contains(condition) && condition == DefaultTheme))
        {
            var theme = Literal(condition == "light" && !themes.Names.Contains(condition) ? DefaultTheme : condition);
            var advice = $"Write .{ThemeCondition.Step}({theme}, …), from StyleMiddleware.Shorthands.";
            return new Finding(Diagnostics.Descendant, step.Value.Place, $"{problem} {advice}");
        }

        var selectors = Tokenizer.ReadSource(condition).SplitAtCommas().ConvertAll(Printer.Exact);
        var meant = QueryFor(condition) ?? string.Join(", ", selectors.Select(text => StateFor(text) ?? text));
        if (meant == string.Join(", ", selectors))
        {
            return null;
        }

        var ifMeant = condition[0] is ':' or '[' ? " If you do mean one, start with '& '." : "";
        return step.Report(Diagnostics.Descendant, problem + ifMeant, Literal(meant));
    }

    private static Finding? CheckTheme(LintedStep step, string written, ProjectThemes themes)
    {
        var name = written.Trim().ToLowerInvariant();
        if (name is "" or DefaultTheme || themes.Names.Count == 0 || themes.Names.Contains(name))
        {
            return null;
        }

        if (themes.IsOtherNameOfDefault(name))
        {
            return step.Report(Diagnostics.UnknownTheme, AxisRule.OnlyAsDefault(written), Literal(DefaultTheme));
        }

        var problem = $"No theme is called '{written}'.";
        var meant = name == "light" ? DefaultTheme : Spelling.Closest(name, themes.Names);
        return meant is null
            ? new Finding(
                Diagnostics.UnknownTheme,
                step.Value.Place,
                $"{problem} Use one of {string.Join(", ", themes.Names)}."
            )
            : step.Report(Diagnostics.UnknownTheme, problem, Literal(meant));
    }

    private static string? QueryFor(string condition)
    {
        var name = Name.Match(condition).Value;
        var rest = condition.Substring(name.Length).TrimStart();
        return name switch
        {
            _ when Words.TryGetValue(condition, out var known) => known,
            _ when CustomMedia.IsBreakpoint("--" + condition) => $"@media (--{condition})",
            ['-', '-', ..] when rest.Length == 0 => $"@media ({name})",
            "media" or "container" or "supports" when rest.Length > 0 => "@" + condition,
            "print" or "screen" when rest.StartsWith("and ", StringComparison.Ordinal) => "@media " + condition,
            "" when rest[0] == '(' => "@media " + condition,
            _ => null,
        };
    }

    private static string? StateFor(string selector)
    {
        if (selector.Length == 0 || selector.Contains('&'))
        {
            return null;
        }

        if (AriaState.IsMatch(selector))
        {
            return $"&[{selector}=true]";
        }

        // :is(h1, h2) names descendants as h1 does.
        var name = Name.Match(selector.TrimStart(':')).Value;
        if (selector[0] is ':' or '[')
        {
            return name is "is" or "where" ? null : "&" + selector;
        }

        var colons = Array.Find(Colons, start => GrammarTable.Pseudos.Contains(start + name));
        var isWholeName = selector.Length == name.Length || selector[name.Length] is '(' or ':';
        return colons is not null && isWholeName && !Elements.Contains(name) ? $"&{colons}{selector}" : null;
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
