using System.Globalization;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Settings;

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
        foreach (var setting in theme.Group("""{ "color": { "text": "#111" } }"""))
        {
            Add(tokens, setting, setting.Key);
        }

        return tokens;
    }

    private static void Add(Dictionary<string, string> tokens, Setting setting, string path)
    {
        var items = ListItems(setting);
        if (items is not null && IsFontStack(path, items))
        {
            tokens[path] = setting.Value ?? string.Join(", ", items.Select(QuoteFont));
            return;
        }

        // Configuration cannot tell a list from a scale keyed "0", "1", "2", so both readings are kept.
        var list = items is null ? null : string.Join(", ", items);
        if ((setting.Value ?? list) is { } value)
        {
            tokens[path] = value;
        }

        foreach (var child in setting.Children)
        {
            Add(tokens, child, $"{path}:{child.Key}");
        }
    }

    private static List<string>? ListItems(Setting setting)
    {
        var items = Enumerable
            .Range(0, setting.Children.Count)
            .Select(index => setting[index.ToString(CultureInfo.InvariantCulture)]?.Value?.TrimEnd(';', ' '))
            .OfType<string>()
            .ToList();
        return items.Count > 0 && items.Count == setting.Children.Count ? items : null;
    }

    private static bool IsFontStack(string path, List<string> items)
    {
        var isAboutFonts =
            path.Contains("font", StringComparison.OrdinalIgnoreCase) || items.Exists(GenericFamilies.Contains);
        return isAboutFonts && items.TrueForAll(CanNameFont);
    }

    private static bool CanNameFont(string item)
    {
        var isNumberOrColor = item is [] or ['.' or '#' or (>= '0' and <= '9'), ..];
        var isFunction = item.Contains('(') && !item.StartsWith("var(", StringComparison.Ordinal);
        return !isNumberOrColor && !isFunction;
    }

    private static string QuoteFont(string name)
    {
        var isCssAlready = name[0] is '"' or '\'' || name.AsSpan().ContainsAny('(', ',');
        return isCssAlready || name.All(Tokenizer.IsNameChar) ? name : CssEscape.Quote(name);
    }
}
