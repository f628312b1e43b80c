using Microsoft.Extensions.Configuration;
using StyleMiddleware.Language;

namespace StyleMiddleware.Settings;

/// <summary>A copy of one key of the section and all below it, which a reload cannot change while it is read.</summary>
internal sealed class Setting(string key, string path)
{
    private readonly SortedDictionary<string, Setting> children = new(StringComparer.OrdinalIgnoreCase);

    public string Key { get; } = key;

    /// <summary>The keys from the section down to this one.</summary>
    public string Path { get; } = path;

    /// <summary>The value, trimmed; null where it is missing or empty.</summary>
    public string? Value { get; private set; }

    public IReadOnlyCollection<Setting> Children => children.Values;

    public Setting? this[string child] => children.GetValueOrDefault(child);

    public static Setting Snapshot(IConfiguration configuration)
    {
        // Providers swap their data whenever they like. Two equal readings in a row hold no half of a change.
        var entries = Entries(configuration);
        for (var again = Entries(configuration); !again.SequenceEqual(entries); again = Entries(configuration))
        {
            entries = again;
        }

        var root = new Setting("", "");
        foreach (var (path, value) in entries)
        {
            var keys = path.Split(':')[1..];
            var setting =
                keys.Length <= Limits.Depth
                    ? keys.Aggregate(root, (parent, key) =>
                        parent[key] ?? (parent.children[key] = new(key, parent == root ? key : $"{parent.Path}:{key}"))
                    )
                    : throw SettingsException.For(
                        string.Join(':', keys[..4]),
                        $"This is past the limit of {Limits.Depth} levels of nesting. Flatten it."
                    );
            if ($"{path}{value}".AsSpan().ContainsAny('\uFFFD', '\0'))
            {
                throw SettingsException.For(
                    setting.Path,
                    "This holds a character that could not be read. Type it again, and save the file as UTF-8."
                );
            }

            setting.Value = string.IsNullOrWhiteSpace(value) ? null : value.Trim();
        }

        return root;
    }

    private static List<KeyValuePair<string, string?>> Entries(IConfiguration configuration) =>
        [.. configuration.GetSection(SettingsException.Section).AsEnumerable()];
}
