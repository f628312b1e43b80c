using System.Globalization;
using Microsoft.Extensions.Configuration;
using StyleMiddleware.Language;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Settings;

/// <summary>Reads the section into options. The framework's binder cannot flatten nested tokens, and its errors name no fix.</summary>
internal static class OptionsReader
{
    private static readonly string[] Keys =
    [
        "Themes",
        "ThemeMedia",
        "Delivery",
        "InlineLimit",
        "Layer",
        "Reset",
        "CdnOrigin",
        "Csp",
    ];
    private static readonly string[] CspKeys = ["Policy", "ReportOnly"];

    public static AtomicStylesOptions Read(IConfiguration configuration)
    {
        var root = Setting.Snapshot(configuration);
        var options = new AtomicStylesOptions();
        RejectUnknown(root, Keys);
        foreach (var theme in Group(root["Themes"], "{ \"default\": { … } }"))
        {
            Group(theme, "{ \"color\": { \"text\": \"#111\" } }");
            options.Themes[theme.Key] = ThemeFlattener.Flatten(theme);
        }

        foreach (var media in Group(root["ThemeMedia"], "{ \"dark\": \"(prefers-color-scheme: dark)\" }"))
        {
            if (Text(media) is { } query)
            {
                options.ThemeMedia[media.Key] = query;
            }
        }

        options.Delivery = Choice(root["Delivery"], Enum.GetNames<StyleDelivery>()) is { } mode
            ? Enum.Parse<StyleDelivery>(mode)
            : options.Delivery;
        options.InlineLimit = Number(root["InlineLimit"]) ?? options.InlineLimit;
        options.Layer = Text(root["Layer"]);
        options.Reset = Flag(root["Reset"]);
        options.CdnOrigin = Text(root["CdnOrigin"]);
        if (root["Csp"] is { } csp)
        {
            RejectUnknown(csp, CspKeys);
            options.Csp.Policy = Text(csp["Policy"]);
            options.Csp.ReportOnly = Flag(csp["ReportOnly"]);
        }

        return options;
    }

    private static void RejectUnknown(Setting section, string[] keys)
    {
        if (
            Group(section, $"{{ \"{keys[0]}\": … }}")
                .FirstOrDefault(child => !keys.Contains(child.Key, StringComparer.OrdinalIgnoreCase)) is
            { } unknown
        )
        {
            throw SettingsException.For(
                unknown.Path,
                $"There is no such setting. {Spelling.Hint(Spelling.Closest(unknown.Key, keys), $"Use {string.Join(", ", keys)}.")}"
            );
        }
    }

    private static IEnumerable<Setting> Group(Setting? setting, string example) =>
        setting?.Value is { } value
            ? throw SettingsException.For(
                setting.Path,
                $"{SettingsException.Quote(value)} stands where a group of settings belongs. Write {example}."
            )
            : setting?.Children ?? [];

    private static string? Text(Setting? setting) =>
        setting is { Children.Count: > 0 }
            ? throw SettingsException.For(
                setting.Path,
                "This is a group or a list, where one value belongs. Write a single string."
            )
            : setting?.Value;

    private static bool Flag(Setting? setting) => Choice(setting, ["true", "false"]) == "true";

    private static string? Choice(Setting? setting, string[] choices) =>
        setting is null || Text(setting) is not { } text
            ? null
            : Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
                ?? throw SettingsException.For(
                    setting.Path,
                    $"{SettingsException.Quote(text)} is not one of {string.Join(", ", choices)}. {Spelling.Hint(Spelling.Closest(text, choices), "Use one of those.")}"
                );

    private static int? Number(Setting? setting) =>
        setting is null || Text(setting) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
        : throw SettingsException.For(
            setting.Path,
            $"{SettingsException.Quote(text)} is not a number of bytes. Write digits only, such as 65536."
        );
}
