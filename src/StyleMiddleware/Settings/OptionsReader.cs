using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace StyleMiddleware.Settings;

/// <summary>
/// Reads the section into options, each property by its type. The framework's binder cannot flatten nested tokens, and
/// its errors name no fix.
/// </summary>
internal static class OptionsReader
{
    public static AtomicStylesOptions Read(IConfiguration configuration)
    {
        var options = new AtomicStylesOptions();
        ReadGroup(Setting.Snapshot(configuration), options);
        return options;
    }

    /// <summary>The properties of a group of options that configuration can set.</summary>
    public static List<PropertyInfo> SettingsOf(object options) =>
        [.. options.GetType().GetProperties().Where(property => !property.PropertyType.IsSubclassOf(typeof(Delegate)))];

    private static void ReadGroup(Setting group, object options)
    {
        var properties = SettingsOf(options);
        group.AllowOnly([.. properties.Select(property => property.Name)]);
        foreach (var property in properties)
        {
            if (group[property.Name] is not { } setting)
            {
                continue;
            }

            if (!property.CanWrite)
            {
                Fill(setting, property.GetValue(options));
            }
            else if (ValueOf(setting, property) is { } value)
            {
                property.SetValue(options, value);
            }
        }
    }

    private static object? ValueOf(Setting setting, PropertyInfo property) =>
        property.PropertyType switch
        {
            { IsEnum: true } type => setting.Choice(Enum.GetNames(type)) is { } name ? Enum.Parse(type, name) : null,
            var type when type == typeof(bool) => setting.Flag(),
            var type when type == typeof(int) => setting.Bytes(),
            _ => setting.Text(),
        };

    private static void Fill(Setting setting, object? target)
    {
        switch (target)
        {
            case IDictionary<string, IDictionary<string, IDictionary<string, string>>> axes:
                foreach (var axis in setting.Group("""{ "density": { "compact": { … } } }"""))
                {
                    axes[axis.Key] = axis.Group("""{ "compact": { … } }""")
                        .ToDictionary(
                            choice => choice.Key,
                            IDictionary<string, string> (choice) => ThemeFlattener.Flatten(choice),
                            StringComparer.OrdinalIgnoreCase
                        );
                }

                break;
            case IDictionary<string, IDictionary<string, string>> themes:
                setting
                    .Group("""{ "default": { … } }""")
                    .ForEach(theme => themes[theme.Key] = ThemeFlattener.Flatten(theme));
                break;
            case IDictionary<string, string> texts:
                setting.Group("""{ "name": "value" }""").ForEach(entry => texts[entry.Key] = entry.Text() ?? "");
                break;
            case IList<string> list:
                setting.Items().ForEach(list.Add);
                break;
            case not null:
                ReadGroup(setting, target);
                break;
        }
    }
}
