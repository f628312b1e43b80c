using StyleMiddleware.Collecting;
using StyleMiddleware.Sheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Delivery;

/// <summary>
/// The one style element of a document that can load nothing else, such as a mail or a page to print.
/// </summary>
internal static class StandaloneCss
{
    /// <exception cref="ArgumentException">There is no such theme.</exception>
    public static InlineText For(RequiredCss required, Sheet sheet, ThemeSet themes, string? theme, SiteRoot root)
    {
        var rules = new RuleSet(required.Rules).InSheetOrder;
        if (string.IsNullOrWhiteSpace(theme))
        {
            var withThemes = sheet.Writer.Standalone(themes.Print(themes.TokenNames));
            return root.Inline(withThemes.Critical(rules, required.Static.Definitions, ""));
        }

        // The values may name fonts, which are kept only where they are named.
        var values = themes.Resolve(themes.Require(theme), root.Url);
        var css = sheet
            .Writer.Standalone(themes: "")
            .Critical(rules, required.Static.Definitions, string.Concat(values.Values));
        return InlineText.Style(TokenInliner.Inline(root.Resolve(css), values));
    }

    public static string Html(InlineText css) => css.IsEmpty ? "" : $"<style>{css.Text}</style>";
}
