using Microsoft.Extensions.Logging;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Deferring;
using StyleMiddleware.Delivery;
using StyleMiddleware.Fetching;
using StyleMiddleware.Reports;
using StyleMiddleware.Security;
using StyleMiddleware.Settings;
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
        Meters meters,
        bool isDevelopment,
        ILogger logger
    )
    {
        OptionChecks.Check(options);
        var cache = new SiteCache();
        var tokenFiles = CompiledThemes.In(catalog.Assemblies.Select(styles => styles.Assembly));
        var themes = ThemeReader.Read(options, catalog.CreateCustomMedia(), tokenFiles);
        foreach (var slip in SettingSlips.In(options, tokenFiles.SelectMany(file => file.TokenNames)))
        {
            logger.LeftOut(slip);
        }

        var usedTokens = options.InlineTokens == TokenInlining.Used ? new UsedTokens(themes) : null;
        var writer = new SheetWriter(
            catalog,
            themes.Print(themes.TokenNames),
            options.Layer,
            options.Reset,
            usedTokens
        );
        var sheet = new AtomicSheet(
            catalog,
            writer,
            isReadable: isDevelopment,
            options.CdnOrigin ?? "",
            cache,
            files.Assets
        );
        var security = Security(options, sheet, logger);
        return new Site
        {
            Options = options,
            Security = security,
            Stylesheets = options.Stylesheets.Critical
                ? new(options, themes, files, cache, security.Warnings, meters)
                : null,
            Sheet = sheet,
            Themes = new SiteThemes(themes, options, cache, logger),
            Css = new ResponseCssBuilder(catalog, writer, cache),
            Cache = cache,
            Logger = logger,
            IsDevelopment = isDevelopment,
            IsWatched = isDevelopment && HotReload.IsWatching,
        };
    }

    private static SiteSecurity Security(AtomicStylesOptions options, AtomicSheet sheet, ILogger logger)
    {
        var warnings = new SiteWarnings(logger);
        var needsInlineStyles = options.Delivery != StyleDelivery.Link;
        var policies = new PolicyReader(options.Csp, needsInlineStyles, sheet.CdnUrl, warnings).Read();
        var violations = options.Csp.Report ? new ViolationLog(Asset.Folder, logger, TimeProvider.System) : null;
        return new SiteSecurity(policies, options.Nonce, warnings, violations);
    }
}
