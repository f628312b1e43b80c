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

    public bool IsDefault => Theme.Trim().Equals("default", StringComparison.OrdinalIgnoreCase);
}

/// <summary>Reads the theme tokens that the running app will make of its settings files.</summary>
internal static class SettingsTokens
{
    private static readonly string[] ThemesKey = ["AtomicStyles", "Themes"];

    /// <summary>Each token once: as the default theme has it, if it does, and by the most general file.</summary>
    public static List<SettingsToken> In(IEnumerable<SettingsFile> files) =>
        [
            .. files
                .OrderBy(file => file.Name.Length)
                .ThenBy(file => file.Name, StringComparer.Ordinal)
                .SelectMany(file => SettingsReader.SettingsIn(file.Json))
                .Select(TokenOf)
                .OfType<SettingsToken>()
                .Where(token => token.Name is not ("--" or "--" + TokenName.ColorScheme))
                .OrderBy(token => !token.IsDefault)
                .GroupBy(token => token.Name, (_, alike) => alike.First()),
        ];

    private static SettingsToken? TokenOf(JsonSetting setting)
    {
        var keys = setting.Key.Split(':');
        var isInTheme = keys.Length > 3 && keys.Take(2).SequenceEqual(ThemesKey, StringComparer.OrdinalIgnoreCase);
        return isInTheme && setting.Value is { } value
            ? new SettingsToken(keys[2], [.. keys.Skip(3)], value.Trim().TrimEnd(';', ' '))
            : null;
    }
}
