using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds an axis or a choice that a step or a view names, and that the project does not have.</summary>
internal static class AxisRule
{
    private const string ButtonsAxis = "data-theme-axis";

    private static readonly Regex Pair = new(
        @"(?<axis>[\w-]+):(?<choice>[\w-]+)(?=\s*(,|$|\s[\w-]+:))",
        ViewFile.AnyCase
    );

    public static string OnlyAsDefault(string name) =>
        $"'{name}' is the default's other name, and InTheme knows it only as 'default'.";

    public static Finding? Check(LintedStep step, ProjectThemes themes)
    {
        if (
            step
                is not {
                    Call: { Name: ThemeCondition.Step, Arguments: [_, Term.Text choice, _] },
                    Value: Term.Text axis
                }
            || NameMarks.AreIn(choice.Css)
        )
        {
            return null;
        }

        var isOtherName =
            themes.Axes.TryGetValue(AxisName.For(axis.Css.Text), out var known)
            && known.OtherNames.Contains(AxisName.For(choice.Css.Text));
        var finding = isOtherName
            ? new Finding(
                Diagnostics.UnknownTheme,
                choice.Place,
                $"{OnlyAsDefault(choice.Css.Text)} Write \"default\".",
                AxisName.Default
            )
            : Check(new(axis.Css.Text, axis.Place), new(choice.Css.Text, choice.Place), themes);
        return finding?.Replacement is { } name ? finding with { Replacement = $"\"{name}\"" } : finding;
    }

    public static IEnumerable<Finding> Check(ViewFile view, ProjectThemes themes)
    {
        var mayNameOne =
            view.Source.Contains(ButtonsAxis)
            || themes.Axes.Keys.Any(axis => axis != AxisName.Theme && view.Source.Contains(axis));
        var tags = mayNameOne ? WrittenAttributes.In(view).GroupBy(attribute => attribute.Tag.Place) : [];
        return tags.SelectMany(tag => tag.SelectMany(attribute => Check(view, attribute, tag, themes)))
            .OfType<Finding>()
            .Distinct();
    }

    private static IEnumerable<Finding?> Check(
        ViewFile view,
        WrittenAttribute attribute,
        IEnumerable<WrittenAttribute> beside,
        ProjectThemes themes
    )
    {
        Word At(TextSpan place) => new(view.Text.ToString(place), view.Place(place));
        Word In(TextSpan text, Group part) => At(new TextSpan(text.Start + part.Index, part.Length));

        return attribute.Name switch
        {
            "data-set-theme" => from axis in beside
                .Where(other => other.Name == ButtonsAxis)
                .SelectMany(other => other.Texts)
                .Take(2)
                .ToList()
                is [var only]
                ? new[] { only }
                : []
            from choice in attribute.Texts
            select Check(At(axis), At(choice), themes),
            "theme" when attribute.Tag.Name is "atomic-styles" or "AtomicStylesHead" => from text in attribute.Texts
            from pair in Pair.Matches(view.Text.ToString(text)).Cast<Match>()
            select Check(In(text, pair.Groups["axis"]), In(text, pair.Groups["choice"]), themes),

            // Other code may use an attribute such as data-size too, so there only a misspelling counts.
            ['d', 'a', 't', 'a', '-', .. var axis] when axis != AxisName.Theme && themes.Axes.ContainsKey(axis) =>
                from choice in attribute.Texts
                let finding = Check(new(axis, view.Place(choice)), At(choice), themes)
                where finding?.Replacement is not null && choice.Length > 3
                select finding,
            _ => [],
        };
    }

    // A template of the browser's, such as {{ brand }}, is no name.
    private static Finding? Check(Word axis, Word choice, ProjectThemes themes)
    {
        if (themes.Axes.Count == 0 || axis.Name.Length == 0 || (axis.Name + choice.Name).Contains('{'))
        {
            return null;
        }

        if (!themes.Axes.TryGetValue(axis.Name, out var known))
        {
            return Unknown(axis, "No axis is called", [.. themes.Axes.Keys]);
        }

        List<string> choices = [.. known.Choices.Union(known.OtherNames).Union([AxisName.Default])];
        return choice.Name.Length == 0 || choices.Contains(choice.Name)
            ? null
            : Unknown(choice, $"No {axis.Name} is called", choices);
    }

    private static Finding Unknown(Word word, string problem, List<string> names)
    {
        var meant = Spelling.Closest(word.Name, names);
        var hint = Spelling.Hint(meant, $"Use one of {string.Join(", ", names)}.");
        return new Finding(Diagnostics.UnknownTheme, word.Place, $"{problem} '{word.Text}'. {hint}", meant);
    }

    private sealed record Word(string Text, FileSpan Place)
    {
        public string Name => AxisName.For(Text);
    }
}
