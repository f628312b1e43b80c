using System.Globalization;
using StyleMiddleware.Collecting;
using StyleMiddleware.Mail;
using StyleMiddleware.Sheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Delivery;

/// <summary>The style elements of a document that can load nothing else, such as a mail or a page to print.</summary>
internal static class StandaloneCss
{
    // Stands between the globals and the rules while tokens are written into both.
    private const string Border = "@own-rules;";

    /// <exception cref="ArgumentException">There is no such theme.</exception>
    public static InlineText[] For(
        RequiredCss required,
        Sheet sheet,
        ThemeSet themes,
        string? theme,
        SiteRoot root,
        bool hasRightToLeft = false
    )
    {
        var rules = new RuleSet(required.Rules).InSheetOrder;
        if (string.IsNullOrWhiteSpace(theme))
        {
            var withThemes = sheet.Writer.Standalone(themes.Print(themes.TokenNames));
            return [root.Inline(withThemes.Critical(rules, required.Static.Definitions, ""))];
        }

        // The values may name fonts, which are kept only where they are named.
        var values = themes.Resolve(themes.Require(theme), root.Url);
        var writer = sheet.Writer.Standalone(themes: "");
        var own = writer.Print(MailPriority.Raise(rules));
        var globals = writer.Critical([], required.Static.Definitions, own + string.Concat(values.Values));
        var parts = TokenInliner.Inline(root.Resolve(globals + Border + own), values).Split(Border, 2);
        var isLeftToRight = !hasRightToLeft && !CultureInfo.CurrentUICulture.TextInfo.IsRightToLeft;
        return Array.ConvertAll(MailCss.Elements(parts[0], parts[1], isLeftToRight), InlineText.Style);
    }

    public static string Html(InlineText[] elements) =>
        string.Concat(elements.Where(css => !css.IsEmpty).Select(css => $"<style>{css.Text}</style>"));
}
