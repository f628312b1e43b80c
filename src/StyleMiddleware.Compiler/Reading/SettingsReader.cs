using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>A configuration key and its value. An array's is its items, joined by commas.</summary>
internal sealed record JsonSetting(string Key, string? Value, JsonMember Written);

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
            ? new SettingsFile(name.Value, file.Path, file.GetText()?.ToString() ?? "")
            : null;

    public static IEnumerable<SettingsFile> FilesIn(IEnumerable<AdditionalText> files) =>
        files.Select(Read).OfType<SettingsFile>();

    /// <summary>A file that is not JSON has none. The app says what is wrong with it.</summary>
    public static List<JsonSetting> SettingsIn(SettingsFile file)
    {
        try
        {
            var root = JsonParser.Parse(new JsonFile(file.Path, SourceText.From(file.Json)));
            return [.. SettingsIn(new JsonMember(root, root), key: "")];
        }
        catch (JsonMistake)
        {
            return [];
        }
    }

    public static IEnumerable<JsonSetting> SettingsIn(JsonMember member, string key) =>
        member.Value.Kind switch
        {
            JsonKind.Object => member
                .Value.Members.SelectMany(child => SettingsIn(child, Join(key, child.Name)))
                .DefaultIfEmpty(new JsonSetting(key, null, member)),
            JsonKind.Array => SettingsInArray(member, key),
            _ => [new JsonSetting(key, TextOf(member.Value), member)],
        };

    // As the running app reads a theme: a font stack is one value, and any other list also has its items.
    private static IEnumerable<JsonSetting> SettingsInArray(JsonMember array, string key)
    {
        var items = array.Value.Items;
        var texts = items.Select(TextOf).OfType<string>().ToList();
        var isPlain = texts.Count > 0 && texts.Count == items.Count;
        if (isPlain && IsFontStack(key, texts))
        {
            return [new JsonSetting(key, string.Join(", ", texts.Select(QuoteFont)), array)];
        }

        var whole = new JsonSetting(key, isPlain ? string.Join(", ", texts) : null, array);
        return items
            .SelectMany((item, index) => SettingsIn(new JsonMember(item, item), $"{key}:{index}"))
            .Append(whole);
    }

    private static string QuoteFont(string name) => NeedsNoQuotes.IsMatch(name) ? name : CssEscape.Quote(name);

    private static bool IsFontStack(string key, List<string> items)
    {
        var isAboutFonts = key.ToLowerInvariant().Contains("font") || items.Exists(GenericFamily.IsMatch);
        return isAboutFonts && !items.Exists(NoFontName.IsMatch);
    }

    private static string? TextOf(Json value) =>
        value.Kind is JsonKind.String or JsonKind.Number or JsonKind.Boolean ? value.Text : null;

    private static string Join(string key, string child) => key.Length == 0 ? child : $"{key}:{child}";
}
