using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using StyleMiddleware.Delivery;
using StyleMiddleware.Hosting;
using StyleMiddleware.Language;

namespace StyleMiddleware;

/// <summary>Adds atomic styles to an app, and reads a request's nonce and theme.</summary>
public static class AtomicStylesExtensions
{
    /// <summary>Serves the sheet and delivers each page's styles. No services need registering.</summary>
    /// <param name="app">The app.</param>
    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">A setting is wrong.</exception>
    public static IApplicationBuilder UseAtomicStyles(this IApplicationBuilder app) => Use(app, null);

    /// <inheritdoc cref="UseAtomicStyles(IApplicationBuilder)"/>
    /// <param name="app">The app.</param>
    /// <param name="configure">Changes the settings after they are read from configuration, at start-up and on each reload.</param>
    public static IApplicationBuilder UseAtomicStyles(
        this IApplicationBuilder app,
        Action<AtomicStylesOptions> configure
    ) => Use(app, configure);

    /// <summary>
    /// The response's nonce. It is null where the response is being cached; tags marked with <c>csp-nonce</c> work there too.
    /// </summary>
    /// <param name="context">The request.</param>
    public static string? GetCspNonce(this HttpContext context) => PageStyles.Require(context).Nonce;

    /// <summary>
    /// A theme's tokens by name (<c>color-accent</c>), with what it takes from the default theme and from
    /// <see cref="AtomicStylesOptions.RequestTokens"/>, and with references to other tokens replaced.
    /// </summary>
    /// <param name="context">The request.</param>
    /// <param name="theme">The theme's name.</param>
    /// <exception cref="ArgumentException">There is no such theme.</exception>
    public static async ValueTask<IReadOnlyDictionary<string, string>> GetThemeTokensAsync(
        this HttpContext context,
        string theme = "default"
    )
    {
        var page = PageStyles.Require(context);
        await page.LoadThemesAsync();
        var themes = page.RequestThemes?.Themes ?? page.Site.Themes;
        var names = themes.Themes.Select(known => known.Name);
        var found = themes.Find(theme)
            ?? throw new ArgumentException(
                $"There is no theme '{theme}'. {Spelling.Hint(Spelling.Closest(theme, names), $"Use one of {string.Join(", ", names)}.")}",
                nameof(theme)
            );
        return themes.Resolve(found, page.Root.Url);
    }

    private static IApplicationBuilder Use(IApplicationBuilder app, Action<AtomicStylesOptions>? configure)
    {
        ArgumentNullException.ThrowIfNull(app);
        var host = new StyleHost(app.ApplicationServices, configure);
        var files = new StyleFiles(host);

        // The middleware serves the files itself. They are also an endpoint, because authorization that runs before it
        // spares only endpoints from a fallback policy, and a path base that is set after it shows only in routing.
        const string Mapped = "StyleMiddleware.Mapped";
        if (
            (app as IEndpointRouteBuilder ?? app.Properties.Values.OfType<IEndpointRouteBuilder>().LastOrDefault())
                is { } routes
            && app.Properties.TryAdd(Mapped, true)
        )
        {
            routes
                .Map(Site.Folder + "/{file?}", files.ServeOrNotFoundAsync)
                .AllowAnonymous()
                .ExcludeFromDescription()
                .WithDisplayName("Atomic styles");
        }

        return app.Use(next => new AtomicStylesMiddleware(next, host, files).InvokeAsync);
    }
}
