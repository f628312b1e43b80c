using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds steps that build, and then show nothing.</summary>
internal static class StepRule
{
    private static readonly Regex LineShorthand = new(
        "^(outline|column-rule|border(-(top|right|bottom|left|(block|inline)(-start|-end)?))?)$",
        RegexOptions.CultureInvariant
    );

    private static readonly Regex Width = new(
        @"^(thin|medium|thick|(?=[\d.]*[1-9])[\d.]+[a-z]+)(?= |$)",
        RegexOptions.CultureInvariant
    );

    // A variable that is no token may be the style.
    private static readonly Regex MayBeStyle = new(
        @"\b(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset|auto|var|env|attr|if)\b",
        RegexOptions.CultureInvariant | RegexOptions.IgnoreCase
    );

    public static Finding? Check(LintedStep step, ProjectThemes themes) =>
        step.Property switch
        {
            null => null,
            { Property: "size" or "min-size" or "max-size" } => ReportSize(step),
            { Property: "content" } => CheckContent(step),
            { Property: var name } when LineShorthand.IsMatch(name) => CheckLine(step, themes),
            { Keywords: "", Property: var name } when !Prefixes.MayBeNeededBy(name) => ReportUnsupported(step, name),
            _ => null,
        };

    private static Finding ReportSize(LintedStep step)
    {
        var kind = step.Call.Name.Replace("Size", "");
        var (width, height) = kind.Length == 0 ? ("W", "H") : (kind + "Width", kind + "Height");
        var problem =
            kind.Length == 0
                ? "'size' sets the paper's size in @page, and nothing on an element."
                : $"No browser has '{step.Property?.Property}'.";

        // The value is written twice, so it must do nothing but give itself.
        var isRepeatable =
            step.Call.Arguments is [Term.Plain or Term.Name]
            || (step.Call.Arguments is [Term.Text] && !step.Code.Trim().Contains(' '));
        if (!isRepeatable || step.File[step.Value.Place.Span.Start - 1] != '(')
        {
            return new Finding(Diagnostics.NoEffect, step.Call.Place, $"{problem} Use .{width}(…).{height}(…).");
        }

        var mended = $"{width}({step.Code}).{height}";
        return new Finding(Diagnostics.NoEffect, step.Call.Place, $"{problem} Write .{mended}({step.Code}).", mended);
    }

    private static Finding ReportUnsupported(LintedStep step, string property)
    {
        var problem = $"'{property}' is only a draft: Chromium, Firefox and WebKit all ignore it.";
        var mended = property == "max-lines" ? "LineClamp" : null;
        var advice = mended is null
            ? $"Remove it, or keep it for later with .Set(\"{property}\", …)."
            : $"Write .{mended}({step.Code}).";
        return new Finding(Diagnostics.NoEffect, step.Call.Place, $"{problem} {advice}", mended);
    }

    // Empty text in one arm of a conditional is how some people leave a step out.
    private static Finding? CheckContent(LintedStep step) =>
        step.Call.Arguments is [Term.Text { Css.Text: var text }] && text.Trim(' ').Length == 0
            ? step.Report(
                Diagnostics.EmptyContent,
                "Empty text leaves its step out. A CSS string has quotes of its own.",
                $"\"'{text}'\""
            )
            : null;

    private static Finding? CheckLine(LintedStep step, ProjectThemes themes)
    {
        var written = step.Value switch
        {
            Term.Plain { IsNumber: true } number => number.Css + "px",
            Term.Text text => text.Css.Text.Trim(),
            _ => "",
        };
        var width = Width.Match(written);
        if (!width.Success || MayHaveStyle(written, themes) || step.Later.Any(MaySetStyle))
        {
            return null;
        }

        var problem = $"'{step.Property?.Property}: {written}' draws no line, because it leaves the style 'none'.";
        var code = step.Value is Term.Plain ? $"\"{written}\"" : step.Code;
        var start = code.IndexOf('"' + width.Value, StringComparison.Ordinal);
        return start < 0
            ? new Finding(Diagnostics.NoLine, step.Value.Place, $"{problem} Add one, such as 'solid'.")
            : step.Report(Diagnostics.NoLine, problem, code.Insert(start + 1 + width.Length, " solid"));
    }

    private static bool MayHaveStyle(string written, ProjectThemes themes) =>
        written.Any(char.IsControl)
        || themes.WithValues(written) is not { } value
        || MayBeStyle.IsMatch(Printer.Exact(value));

    private static bool MaySetStyle(Call later) =>
        later.Name is StepTable.With or StepTable.Set
        || (later.Name.EndsWith("Style", StringComparison.Ordinal) && later.Name is not ("FontStyle" or "ListStyle"))
        || (later.Arguments ?? []).OfType<Term.Chain>().Any(nested => nested.Steps.Any(MaySetStyle));
}
