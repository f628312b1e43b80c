using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>A token as one theme in one settings file gives it.</summary>
/// <param name="Theme">The theme's name.</param>
/// <param name="Path">Its keys under the theme.</param>
/// <param name="Value">Its value.</param>
internal sealed record SettingsToken(string Theme, IReadOnlyList<string> Path, string Value)
{
    /// <summary>Its custom property.</summary>
    public string Name { get; } = "--" + TokenName.For(string.Join(":", Path));

    /// <summary>The text that reads it.</summary>
    public string Css => $"var({CssEscape.InName(Name)})";

    /// <summary>Its key in the settings.</summary>
    public string Key => $"AtomicStyles:Themes:{Theme}:{string.Join(":", Path)}";

    public bool IsDefault => Theme.Trim().Equals("default", StringComparison.OrdinalIgnoreCase);
}

/// <summary>Reads the theme tokens that the running app will make of its settings files.</summary>
internal static class SettingsTokens
{
    private static readonly string[] ThemesKey = ["AtomicStyles", "Themes"];

    /// <summary>Each token once: as the default theme has it, if it does, and by the most general file.</summary>
    public static List<SettingsToken> In(IEnumerable<SettingsFile> files) =>
        [
            .. AllIn(files)
                .Where(token => token.Name is not ("--" or "--" + TokenName.ColorScheme))
                .OrderBy(token => !token.IsDefault)
                .GroupBy(token => token.Name, (_, alike) => alike.First()),
        ];

    /// <summary>Every value of every theme, the most general file's first.</summary>
    public static IEnumerable<SettingsToken> AllIn(IEnumerable<SettingsFile> files) =>
        files
            .OrderBy(file => file.Name.Length)
            .ThenBy(file => file.Name, StringComparer.Ordinal)
            .SelectMany(file => SettingsReader.SettingsIn(file.Json))
            .Select(TokenOf)
            .OfType<SettingsToken>();

    /// <summary>The names of the themes in lower case, also of those that set no token.</summary>
    public static IEnumerable<string> ThemesIn(IEnumerable<SettingsFile> files) =>
        files
            .SelectMany(file => SettingsReader.SettingsIn(file.Json))
            .Select(setting => setting.Key.Split(':'))
            .Where(keys => keys.Length > 2 && IsUnderThemes(keys))
            .Select(keys => keys[2].Trim().ToLowerInvariant())
            .Distinct();

    private static bool IsUnderThemes(string[] keys) =>
        keys.Take(2).SequenceEqual(ThemesKey, StringComparer.OrdinalIgnoreCase);

    private static SettingsToken? TokenOf(JsonSetting setting)
    {
        var keys = setting.Key.Split(':');
        var isInTheme = keys.Length > 3 && IsUnderThemes(keys);
        return isInTheme && setting.Value is { } value
            ? new SettingsToken(keys[2], [.. keys.Skip(3)], value.Trim().TrimEnd(';', ' '))
            : null;
    }
}
