using Microsoft.Extensions.Configuration;

namespace StyleMiddleware.Settings;

/// <summary>
/// Reads the section into options. The framework's binder cannot flatten nested tokens, and its errors name no fix.
/// </summary>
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

    public static AtomicStylesOptions Read(IConfiguration configuration)
    {
        var root = Setting.Snapshot(configuration);
        root.AllowOnly(Keys);

        var options = new AtomicStylesOptions();
        ReadThemes(root, options);
        if (root["Delivery"].Choice(Enum.GetNames<StyleDelivery>()) is { } delivery)
        {
            options.Delivery = Enum.Parse<StyleDelivery>(delivery);
        }

        options.InlineLimit = root["InlineLimit"].Bytes() ?? options.InlineLimit;
        options.Layer = root["Layer"].Text();
        options.Reset = root["Reset"].Flag();
        options.CdnOrigin = root["CdnOrigin"].Text();
        if (root["Csp"] is { } csp)
        {
            ReadCsp(csp, options.Csp);
        }

        return options;
    }

    private static void ReadThemes(Setting root, AtomicStylesOptions options)
    {
        foreach (var theme in root["Themes"].Group("""{ "default": { … } }"""))
        {
            options.Themes[theme.Key] = ThemeFlattener.Flatten(theme);
        }

        foreach (var media in root["ThemeMedia"].Group("""{ "dark": "(prefers-color-scheme: dark)" }"""))
        {
            if (media.Text() is { } query)
            {
                options.ThemeMedia[media.Key] = query;
            }
        }
    }

    private static void ReadCsp(Setting csp, CspOptions options)
    {
        csp.AllowOnly(["Policy", "Paths", "ReportOnly"]);
        options.Policy = csp["Policy"].Text();
        options.ReportOnly = csp["ReportOnly"].Flag();
        foreach (var path in csp["Paths"].Group("""{ "/admin": "default-src 'self' {inline}" }"""))
        {
            options.Paths[path.Key] = path.Text() ?? "";
        }
    }
}
