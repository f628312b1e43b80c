using Microsoft.Extensions.Configuration;
using StyleMiddleware.Language;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Settings;

/// <summary>Finds settings that are meant for our section, and stand outside it.</summary>
internal static class SectionSlips
{
    private const string Package = "StyleMiddleware";

    private static readonly HashSet<string> Settings = new(
        OptionsReader.SettingsOf(new AtomicStylesOptions()).Select(property => property.Name),
        StringComparer.OrdinalIgnoreCase
    );

    public static IEnumerable<string> In(IConfiguration configuration)
    {
        var keys = configuration.GetChildren().ToList();
        var misspelt =
            from key in keys
            where IsMisspelt(key.Key) && HasSetting(key)
            select $"{Quote(key.Path)} is not read. Did you mean '{Section}'?";
        var joined =
            from key in keys
            where IsJoined(key.Key)
            select $"{Quote(key.Path)} is not read. Join keys with ':', or with '__' in an environment variable.";

        // Beside the real one, such a section is for the site's own code to read.
        var nested =
            from key in keys.Exists(key => IsSection(key.Key)) ? [] : keys
            where key.Value is null
            let inner = key.GetSection(Section)
            where HasSetting(inner)
            select $"{Quote(inner.Path)} is not read. Move '{Section}' to the top level of its file.";
        return misspelt.Concat(joined).Concat(nested);
    }

    private static bool IsSection(string key) => key.Equals(Section, StringComparison.OrdinalIgnoreCase);

    private static bool HasSetting(IConfigurationSection section) =>
        section.GetChildren().Any(child => Settings.Contains(child.Key));

    // A section is switched off by adding to its name, as in '_AtomicStyles'.
    private static bool IsMisspelt(string key) =>
        !key.Contains(Section, StringComparison.OrdinalIgnoreCase)
        && (key.Equals(Package, StringComparison.OrdinalIgnoreCase) || Spelling.Closest(key, [Section]) is not null);

    private static bool IsJoined(string key) =>
        key.Split('.', '_') is [var first, var second, ..] && IsSection(first) && Settings.Contains(second);
}
