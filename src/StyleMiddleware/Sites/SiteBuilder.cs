using Microsoft.Extensions.Logging;
using StyleMiddleware.Delivery;
using StyleMiddleware.Security;
using StyleMiddleware.Settings;
using StyleMiddleware.Sheets;
using StyleMiddleware.Stylesheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Sites;

/// <summary>Puts a site together, handing each layer the settings that it needs.</summary>
internal static class SiteBuilder
{
    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">A setting is wrong.</exception>
    public static Site Build(
        Catalog catalog,
        AtomicStylesOptions options,
        StylesheetFiles files,
        bool isDevelopment,
        ILogger logger
    )
    {
        OptionChecks.Check(options);
        var cache = new SiteCache();
        var themes = ThemeReader.Read(options, catalog.CreateCustomMedia());
        var writer = new SheetWriter(catalog, themes.Print(themes.TokenNames), options.Layer, options.Reset);
        var sheet = new Sheet(catalog, writer, isReadable: isDevelopment, options.CdnOrigin ?? "", cache);
        var security = Security(options, sheet, logger);
        return new Site
        {
            Options = options,
            Security = security,
            Stylesheets = options.Stylesheets.Critical ? new(options, files, cache, security.Warnings) : null,
            Sheet = sheet,
            Themes = new SiteThemes(themes, options, cache, logger),
            Css = new ResponseCssBuilder(catalog, writer, cache),
            Cache = cache,
            Logger = logger,
            IsDevelopment = isDevelopment,
            IsWatched = isDevelopment && HotReload.IsWatching,
        };
    }

    private static SiteSecurity Security(AtomicStylesOptions options, Sheet sheet, ILogger logger)
    {
        var csp = options.Csp;
        var reader = new PolicyReader(
            csp.ReportOnly,
            needsInlineStyles: options.Delivery != StyleDelivery.Link,
            sheet.CdnUrl
        );
        return new SiteSecurity(
            reader.Read("Csp:Policy", csp.Policy),
            reader.ReadPaths(csp.Paths),
            options.Nonce,
            new SiteWarnings(logger)
        );
    }
}
