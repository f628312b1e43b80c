using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>A configuration key and its value. An array's is its items, joined by commas.</summary>
internal sealed record JsonSetting(string Key, string? Value);

/// <summary>Reads a project's appsettings files.</summary>
internal static class SettingsReader
{
    private static readonly Regex SettingsPath = new(@"(?<=^|[\\/])appsettings[^\\/]*\.json$", RegexOptions.IgnoreCase);
    private static readonly Regex GenericFamily = new(
        "^((ui-)?(serif|sans-serif|monospace)|cursive|fantasy|system-ui)$"
    );
    private static readonly Regex NoFontName = new(@"^([.#\d]|$)|^(?!var\().*\(");
    private static readonly Regex NeedsNoQuotes = new(@"^[""']|[(,]|^[\w-]+$");

    public static SettingsFile? Read(AdditionalText file) =>
        SettingsPath.Match(file.Path) is { Success: true } name
            ? new SettingsFile(name.Value, file.GetText()?.ToString() ?? "")
            : null;

    public static IEnumerable<SettingsFile> FilesIn(IEnumerable<AdditionalText> files) =>
        files.Select(Read).OfType<SettingsFile>();

    // No JSON library is sure to be in the compiler's process, but JSON with comments reads well enough as CSS tokens.
    public static List<JsonSetting> SettingsIn(string json)
    {
        try
        {
            return [.. SettingsIn(Tokenizer.ReadSource(WithCssEscapes(json)).FindAll(token => !token.IsGap), key: "")];
        }
        catch (ProblemException)
        {
            return [];
        }
    }

    private static string WithCssEscapes(string json) =>
        Regex.Replace(json, @"\\(u(?<code>[0-9a-fA-F]{4})|.)", escape => escape.Value[1] switch
            {
                'u' => $"\\{escape.Groups["code"].Value} ",
                'b' or 'f' or 'n' or 'r' or 't' => " ",
                _ => escape.Value,
            });

    private static IEnumerable<JsonSetting> SettingsIn(List<Token> value, string key)
    {
        if (value.IsAt(0, '{'))
        {
            // A property is its name, a colon and its value.
            var properties = value.Inside(0).SplitAtCommas().Where(property => property.Count > 2);
            return properties
                .SelectMany(property => SettingsIn(property.Trim(2, property.Count), Join(key, property[0].Value)))
                .DefaultIfEmpty(new JsonSetting(key, null));
        }

        return value.IsAt(0, '[') ? SettingsInArray(value, key) : [new JsonSetting(key, TextOf(value))];
    }

    // As the running app reads a theme: a font stack is one value, and any other list also has its items.
    private static IEnumerable<JsonSetting> SettingsInArray(List<Token> array, string key)
    {
        var items = array.Inside(0).SplitAtCommas().FindAll(item => item.Count > 0);
        var texts = items.Select(TextOf).OfType<string>().ToList();
        var isPlain = texts.Count > 0 && texts.Count == items.Count;
        if (isPlain && IsFontStack(key, texts))
        {
            var names = texts.Select(name => NeedsNoQuotes.IsMatch(name) ? name : CssEscape.Quote(name));
            return [new JsonSetting(key, string.Join(", ", names))];
        }

        var whole = new JsonSetting(key, isPlain ? string.Join(", ", texts) : null);
        return items.SelectMany((item, index) => SettingsIn(item, $"{key}:{index}")).Append(whole);
    }

    private static bool IsFontStack(string key, List<string> items)
    {
        var isAboutFonts = key.ToLowerInvariant().Contains("font") || items.Exists(GenericFamily.IsMatch);
        return isAboutFonts && !items.Exists(NoFontName.IsMatch);
    }

    private static string? TextOf(List<Token> value) =>
        value switch
        {
            [{ Kind: TokenKind.String } text] => text.Value,
            [{ Text: not "null" } plain] => plain.Text,
            _ => null,
        };

    private static string Join(string key, string child) => key.Length == 0 ? child : $"{key}:{child}";
}
