using System.Globalization;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Mail;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Documents;

/// <summary>The style elements of a document that can load nothing else, such as a mail or a page to print.</summary>
internal static class StandaloneCss
{
    /// <exception cref="ArgumentException">There is no such theme.</exception>
    public static InlineText[] For(
        RequiredCss required,
        AtomicSheet sheet,
        ThemeSet themes,
        string? theme,
        SiteRoot root,
        bool hasRightToLeft = false
    )
    {
        root = root.Lasting;
        var rules = new RuleSet(required.Rules).InSheetOrder;
        if (string.IsNullOrWhiteSpace(theme))
        {
            var withThemes = sheet.Writer.Standalone(themes.Print(themes.TokenNames));
            return [root.Inline(withThemes.Critical(rules, required.Static.Definitions, ""))];
        }

        IEnumerable<PropertyValue> PropertiesOf(Declaration declaration) =>
            declaration.WithPrefixes([.. sheet.Catalog.ValuesOf(declaration).Select(root.Resolve)]);

        // Values may name fonts, which are kept only where they are named.
        var tokens = themes.Resolve(themes.Require(theme), root.Url);
        var values = rules.SelectMany(rule => rule.Declarations).SelectMany(declaration => declaration.Values);
        var globals = sheet
            .Writer.Standalone(themes: "")
            .Critical([], required.Static.Definitions, string.Join(';', values.Concat(tokens.Values)));
        var isLeftToRight = !hasRightToLeft && !CultureInfo.CurrentUICulture.TextInfo.IsRightToLeft;
        var mail = new MailCss(rules, PropertiesOf, root.Resolve(globals), tokens, isLeftToRight);
        return Array.ConvertAll(mail.Elements(), InlineText.Style);
    }

    public static string Html(InlineText[] elements) =>
        string.Concat(elements.Where(css => !css.IsEmpty).Select(css => $"<style>{css.Text}</style>"));
}
