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
        var root = new Setting("", "");
        foreach (var (path, value) in SteadyEntries(configuration))
        {
            var keys = path.Split(':')[1..];
            if (keys.Length > Limits.Depth)
            {
                var problem = $"This is past the limit of {Limits.Depth} levels of nesting. Flatten it.";
                throw SettingsException.For(string.Join(':', keys[..4]), problem);
            }

            var setting = root;
            foreach (var key in keys)
            {
                setting = setting[key] ?? setting.AddChild(key, isRoot: setting == root);
            }

            if ($"{path}{value}".AsSpan().ContainsAny('\uFFFD', '\0'))
            {
                throw setting.Error(
                    "This holds a character that could not be read. Type it again, and save the file as UTF-8."
                );
            }

            setting.Value = string.IsNullOrWhiteSpace(value) ? null : value.Trim();
        }

        return root;
    }

    public Exception Error(string problem) => SettingsException.For(Path, problem);

    // Providers swap their data whenever they like. Two equal readings in a row hold no half of a change.
    private static List<KeyValuePair<string, string?>> SteadyEntries(IConfiguration configuration)
    {
        var section = configuration.GetSection(SettingsException.Section);
        var entries = section.AsEnumerable().ToList();
        while (true)
        {
            var again = section.AsEnumerable().ToList();
            if (again.SequenceEqual(entries))
            {
                return entries;
            }

            entries = again;
        }
    }

    private Setting AddChild(string child, bool isRoot) =>
        children[child] = new Setting(child, isRoot ? child : $"{Path}:{child}");
}
