using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds a theme that a view or a selector names, and that the project does not have.</summary>
internal sealed class ThemeNameRule(ProjectThemes themes, ProjectText text)
{
    private const string Default = "default";
    private const string Attribute = "data-theme";
    private const string Button = "data-set-theme";

    // Embedded widgets have a data-theme of their own.
    private static readonly Regex Widget = new(
        @"^<(script|iframe)\b|data-sitekey|captcha|turnstile|twitter-|g_id_",
        ViewFile.AnyCase
    );

    public IEnumerable<Finding> Check(ViewFile view)
    {
        if (view.Source.IndexOf("theme", StringComparison.OrdinalIgnoreCase) < 0 || themes.Names.Count == 0)
        {
            return [];
        }

        return from attribute in WrittenAttributes.In(view)
            where NamesTheme(attribute)
            from place in attribute.Texts
            let written = view.Text.ToString(place)
            where IsUnknown(written) && !IsOthers(attribute, written)
            select new Finding(Diagnostics.UnknownTheme, view.Place(place), Explain(written), Meant(written));
    }

    /// <summary>A stylesheet may bring themes of its own, so there only a misspelling counts.</summary>
    public IEnumerable<Finding> Check(LintedCss linted, RuleNode rule) =>
        from index in rule.Selectors.IndexesOf(token => token.Is('['))
        let test = rule.Selectors.Inside(index).FindAll(token => !token.IsGap)
        where test is [{ Name: Attribute }, { Text: "=" }, { Kind: TokenKind.Ident or TokenKind.String }, ..]
        let name = test[2]
        // The selector that InTheme writes is checked as a step.
        where linted.Css.IsLiteral(name.Range) || !linted.IsChain
        where themes.Names.Count > 0 && IsUnknown(name.Value)
        where linted.IsStyle ? Meant(name.Value) is not null : Closest(name.Value) is not null
        where !text.SetThemes.Contains(name.Name)
        let mended = name.Text.Replace(name.Value, Meant(name.Value))
        select linted.Css.Report(Diagnostics.UnknownTheme, name.Range, Explain(name.Value), mended);

    // A button for another axis names no theme.
    private static bool NamesTheme(WrittenAttribute attribute) =>
        attribute.Name switch
        {
            Attribute => true,
            Button => !attribute.Tag.Text.Contains("data-theme-axis"),
            "theme" => attribute.Tag.Name is "atomic-styles" or "AtomicStylesHead",
            _ => false,
        };

    // A template of the browser's, such as {{ theme }}, is no name, and AxisRule checks choices such as brand:acme.
    private bool IsUnknown(string written) =>
        written.Trim().ToLowerInvariant() is not ("" or Default) and var name
        && name.IndexOfAny(['{', ':']) < 0
        && !themes.IsOtherNameOfDefault(name)
        && !themes.Names.Contains(name);

    private bool IsOthers(WrittenAttribute attribute, string written) =>
        attribute.Name == Attribute
        && (
            Widget.IsMatch(attribute.Tag.Text)
            || (
                Closest(written) is null
                && (text.LinksUnseenCss || text.SelectedThemes.Contains(written.ToLowerInvariant()))
            )
        );

    private string? Closest(string written) => Spelling.Closest(written, themes.Names.Append(Default));

    private string? Meant(string written) =>
        written.Equals("light", StringComparison.OrdinalIgnoreCase) ? Default : Closest(written);

    private string Explain(string written) =>
        $"No theme is called '{written}'. "
        + Spelling.Hint(Meant(written), $"Use one of {string.Join(", ", themes.Names)}.");
}
