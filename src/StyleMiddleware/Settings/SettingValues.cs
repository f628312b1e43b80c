using System.Globalization;
using StyleMiddleware.Language;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Settings;

/// <summary>Reads a setting as one kind of value. A missing one gives nothing, and a wrong one names its fix.</summary>
internal static class SettingValues
{
    public static List<Setting> Group(this Setting? setting, string example)
    {
        if (setting?.Value is { } value)
        {
            throw setting.Error($"{Quote(value)} stands where a group of settings belongs. Write {example}.");
        }

        return [.. setting?.Children ?? []];
    }

    /// <summary>A list, or one value where a list of one was meant.</summary>
    public static List<string> Items(this Setting setting) =>
        [.. setting.Children.Select(Text).Prepend(setting.Value).OfType<string>()];

    public static void AllowOnly(this Setting? section, string[] keys)
    {
        var children = section.Group($"{{ \"{keys[0]}\": … }}");
        if (
            children.FirstOrDefault(child => !keys.Contains(child.Key, StringComparer.OrdinalIgnoreCase)) is { } unknown
        )
        {
            var hint = Spelling.Hint(Spelling.Closest(unknown.Key, keys), $"Use {string.Join(", ", keys)}.");
            throw unknown.Error($"There is no such setting. {hint}");
        }
    }

    public static string? Text(this Setting? setting) =>
        setting is { Children.Count: > 0 }
            ? throw setting.Error("This is a group or a list, where one value belongs. Write a single string.")
            : setting?.Value;

    public static bool Flag(this Setting? setting) => setting.Choice(["true", "false"]) == "true";

    public static string? Choice(this Setting? setting, string[] choices)
    {
        if (setting?.Text() is not { } text)
        {
            return null;
        }

        if (Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } chosen)
        {
            return chosen;
        }

        var hint = Spelling.Hint(Spelling.Closest(text, choices), "Use one of those.");
        throw setting.Error($"{Quote(text)} is not one of {string.Join(", ", choices)}. {hint}");
    }

    public static int? Bytes(this Setting? setting)
    {
        if (setting?.Text() is not { } text)
        {
            return null;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw setting.Error($"{Quote(text)} is not a number of bytes. Write digits only, such as 65536.");
    }
}
