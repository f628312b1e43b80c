using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>A token as one theme gives it, in a settings file or a token file.</summary>
/// <param name="Theme">The theme's name.</param>
/// <param name="Path">Its keys under the theme.</param>
/// <param name="Value">Its value.</param>
internal sealed record SettingsToken(string Theme, IReadOnlyList<string> Path, string Value)
{
    /// <summary>The axis on which <see cref="Theme"/> is a choice.</summary>
    public string Axis { get; init; } = AxisName.Theme;

    /// <summary>Where a JSON file has it.</summary>
    public JsonMember? Written { get; init; }

    public string? Description { get; init; }

    /// <summary>Why it should no longer be used, which may be empty; null if it may be.</summary>
    public string? Deprecation { get; init; }

    /// <summary>Its custom property.</summary>
    public string Name { get; } = "--" + TokenName.For(string.Join(":", Path));

    /// <summary>The text that reads it.</summary>
    public string Css => $"var({CssEscape.InName(Name)})";

    /// <summary>The key of its theme, below the section.</summary>
    public string ThemeKey => Axis == AxisName.Theme ? $"Themes:{Theme}" : $"ThemeAxes:{Axis}:{Theme}";

    /// <summary>Its key in the settings.</summary>
    public string Key => $"AtomicStyles:{ThemeKey}:{string.Join(":", Path)}";

    public bool IsDefault => AxisName.IsDefault(Theme);
}

/// <summary>Reads the theme tokens that the running app will make of its settings files.</summary>
internal static class SettingsTokens
{
    /// <summary>Each token once: as the default theme has it, if it does, and by the most general file.</summary>
    public static List<SettingsToken> In(IEnumerable<SettingsFile> files) => Distinct(AllIn(files));

    /// <summary>The same for any values, of which the earlier count.</summary>
    public static List<SettingsToken> Distinct(IEnumerable<SettingsToken> all) =>
        [
            .. all.Where(token => token.Name is not ("--" or "--" + TokenName.ColorScheme))
                .OrderBy(token => !token.IsDefault)
                .GroupBy(token => token.Name, (_, alike) => alike.First()),
        ];

    /// <summary>Every value of every theme, the most general file's first.</summary>
    public static IEnumerable<SettingsToken> AllIn(IEnumerable<SettingsFile> files) =>
        files
            .OrderBy(file => file.Name.Length)
            .ThenBy(file => file.Name, StringComparer.Ordinal)
            .SelectMany(SettingsReader.SettingsIn)
            .Select(TokenOf)
            .OfType<SettingsToken>();

    /// <summary>The names of each axis's choices in lower case, also of those that set no token.</summary>
    public static ILookup<string, string> ChoicesIn(IEnumerable<SettingsFile> files) =>
        files
            .SelectMany(SettingsReader.SettingsIn)
            .Select(Locate)
            .OfType<SettingsToken>()
            .Select(token => new KeyValuePair<string, string>(token.Axis, token.Theme.Trim().ToLowerInvariant()))
            .Distinct()
            .ToLookup(choice => choice.Key, choice => choice.Value);

    /// <summary>Null if the setting is in no theme. Its path is empty if it is the theme itself.</summary>
    public static SettingsToken? Locate(JsonSetting setting)
    {
        var keys = setting.Key.Split(':');
        var value = setting.Value?.Trim().TrimEnd(';', ' ') ?? "";
        return keys.Select(key => key.ToLowerInvariant()).ToList() switch
        {
            ["atomicstyles", "themes", _, ..] => new(keys[2], [.. keys.Skip(3)], value) { Written = setting.Written },
            ["atomicstyles", "themeaxes", var axis, _, ..] => new(keys[3], [.. keys.Skip(4)], value)
            {
                Axis = AxisName.For(axis),
                Written = setting.Written,
            },
            _ => null,
        };
    }

    private static SettingsToken? TokenOf(JsonSetting setting) =>
        setting.Value is not null && Locate(setting) is { Path.Count: > 0 } token ? token : null;
}
