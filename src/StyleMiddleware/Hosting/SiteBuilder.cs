using Microsoft.Extensions.Logging;
using StyleMiddleware.Delivery;
using StyleMiddleware.Security;
using StyleMiddleware.Settings;
using StyleMiddleware.Sheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Hosting;

/// <summary>Puts a site together, handing each layer the settings that it needs.</summary>
internal static class SiteBuilder
{
    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">A setting is wrong.</exception>
    public static Site Build(Catalog catalog, AtomicStylesOptions options, bool isDevelopment, ILogger logger)
    {
        var cache = new SiteCache();
        var themes = ThemeReader.Read(options, catalog.CreateCustomMedia());
        var writer = new SheetWriter(catalog, themes.Print(themes.TokenNames), options.CheckedLayer(), options.Reset);
        return new Site
        {
            Delivery = options.CheckedDelivery(),
            InlineLimit = options.CheckedInlineLimit(),
            Security = new SiteSecurity(ReadPolicy(options), options.Nonce, logger),
            Sheet = new Sheet(catalog, writer, isReadable: isDevelopment, options.CheckedCdnOrigin(), cache),
            Themes = new SiteThemes(themes, options.RequestTokens, cache, logger),
            Blocks = new Blocks(catalog, writer, cache),
            Cache = cache,
            Logger = logger,
            IsDevelopment = isDevelopment,
            IsWatched = isDevelopment && HotReload.IsWatching,
        };
    }

    private static Policy? ReadPolicy(AtomicStylesOptions options)
    {
        var policy = Policy.Read(options.Csp);
        var needsInlineStyles = options.Delivery != StyleDelivery.Link && !options.Csp.ReportOnly;
        if (needsInlineStyles && policy is { AllowsInlineStyles: false })
        {
            throw SettingsException.For(
                "Csp:Policy",
                "This policy blocks the styles that pages carry. "
                    + "Add \"style-src 'self' {inline}\", or set Delivery to Link."
            );
        }

        return policy;
    }
}
