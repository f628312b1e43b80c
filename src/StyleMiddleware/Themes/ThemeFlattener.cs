using System.Globalization;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Themes;

/// <summary>Turns a theme's nested settings into values by path.</summary>
internal static class ThemeFlattener
{
    private static readonly string[] GenericFamilies =
    [
        "serif",
        "sans-serif",
        "monospace",
        "cursive",
        "fantasy",
        "system-ui",
        "ui-serif",
        "ui-sans-serif",
        "ui-monospace",
    ];

    public static Dictionary<string, string> Flatten(Setting theme)
    {
        var tokens = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        void Visit(Setting setting)
        {
            var path = setting.Path[(theme.Path.Length + 1)..];
            var items = Items(setting);
            var isFontStack =
                items is not null
                && items.TrueForAll(CanNameFont)
                && (
                    path.Contains("font", StringComparison.OrdinalIgnoreCase) || items.Exists(GenericFamilies.Contains)
                );
            if (
                (
                    setting.Value
                    ?? (items is null ? null : string.Join(", ", isFontStack ? items.Select(QuoteFont) : items))
                ) is
                { } value
            )
            {
                tokens[path] = value;
            }

            // Configuration cannot tell a list from a scale keyed "0", "1", "2". Unless it is a font stack, both readings are kept.
            foreach (var child in isFontStack ? [] : setting.Children)
            {
                Visit(child);
            }
        }

        theme.Children.ToList().ForEach(Visit);
        return tokens;
    }

    private static List<string>? Items(Setting setting)
    {
        var items = Enumerable
            .Range(0, setting.Children.Count)
            .Select(i => setting[i.ToString(CultureInfo.InvariantCulture)]?.Value?.TrimEnd(';', ' '))
            .OfType<string>()
            .ToList();
        return items.Count > 0 && items.Count == setting.Children.Count ? items : null;
    }

    private static bool CanNameFont(string item) =>
        item is [not ('.' or '#' or (>= '0' and <= '9')), ..]
        && (!item.Contains('(') || item.StartsWith("var(", StringComparison.Ordinal));

    private static string QuoteFont(string name) =>
        name.All(Tokenizer.IsNameChar) || name[0] is '"' or '\'' || name.Contains('(') || name.Contains(',')
            ? name
            : CssEscape.Quote(name);
}
