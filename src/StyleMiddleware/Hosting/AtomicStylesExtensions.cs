using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.Documents;
using StyleMiddleware.Hosting;
using StyleMiddleware.Pages;
using StyleMiddleware.Responses;
using StyleMiddleware.Security;
using StyleMiddleware.Sites;
using StyleMiddleware.Themes;
using StyleMiddleware.Views;

namespace StyleMiddleware;

/// <summary>Adds atomic styles to an app, and reads a request's nonce and theme.</summary>
public static class AtomicStylesExtensions
{
    private const string FilesAreMapped = "StyleMiddleware.Mapped";

    /// <summary>Serves the sheet and delivers each page's styles. No services need registering.</summary>
    /// <param name="app">The app.</param>
    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">A setting is wrong.</exception>
    public static IApplicationBuilder UseAtomicStyles(this IApplicationBuilder app) => Use(app, null);

    /// <inheritdoc cref="UseAtomicStyles(IApplicationBuilder)"/>
    /// <param name="app">The app.</param>
    /// <param name="configure">Changes the settings after they are read, at start-up and on each reload.</param>
    public static IApplicationBuilder UseAtomicStyles(
        this IApplicationBuilder app,
        Action<AtomicStylesOptions> configure
    ) => Use(app, configure);

    /// <summary>
    /// The response's nonce. It is null where the response is being cached; tags marked with <c>csp-nonce</c> work
    /// there too.
    /// </summary>
    /// <param name="context">The request.</param>
    public static string? GetCspNonce(this HttpContext context) =>
        Receivers.Require(context) is PageReceiver ? Page.Require(context).Tags.NonceForApp() : null;

    /// <summary>
    /// A theme's tokens by name (<c>color-accent</c>), with what it takes from the default theme and from
    /// <see cref="AtomicStylesOptions.RequestTokens"/>, and with references to other tokens replaced.
    /// </summary>
    /// <param name="context">The request.</param>
    /// <param name="theme">The theme's name, with any choices on other axes: <c>dark brand:acme</c>.</param>
    /// <exception cref="ArgumentException">There is no such theme.</exception>
    public static async ValueTask<IReadOnlyDictionary<string, string>> GetThemeTokensAsync(
        this HttpContext context,
        string theme = "default"
    )
    {
        var receiver = Receivers.Require(context);
        await receiver.Themes.LoadAsync();
        var themes = receiver.Themes.All;
        return themes.Resolve(themes.Require(theme), receiver.Root.Url);
    }

    /// <summary>
    /// The rules that some markup needs, for sending with it inside JSON or over a socket. Call it right after
    /// rendering, and give the result to <c>atomicStyles.add</c> in the browser before the markup is shown.
    /// </summary>
    /// <param name="services">The services of the app, or of any of its scopes.</param>
    /// <param name="html">The markup.</param>
    public static string[] GetAtomicRules(this IServiceProvider services, string html)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(html);
        var site = StyleHost.For(services).Current.Site;
        var used = new UsedStyles();
        used.Add(MarkupStyles.Find(MarkupStyles.Names(html), site.Sheet.Catalog));
        return [.. site.Css.Pieces(used, Audience.Unknown, site.Sheet.UnknownRoot)];
    }

    private static IApplicationBuilder Use(IApplicationBuilder app, Action<AtomicStylesOptions>? configure)
    {
        ArgumentNullException.ThrowIfNull(app);
        var host = StyleHost.Start(app.ApplicationServices, configure);
        var files = new StyleFiles(host, app.ApplicationServices.GetRequiredService<IHostEnvironment>());
        RequestDelegate Middleware(RequestDelegate next) =>
            context => files.TryServeAsync(context) ?? Page.RunAsync(context, host.Current.Site, next);

        var routes =
            app as IEndpointRouteBuilder ?? app.Properties.Values.OfType<IEndpointRouteBuilder>().LastOrDefault();
        routes = routes is not null && app.Properties.TryAdd(FilesAreMapped, true) ? routes : null;
        RequestDelegate Build(RequestDelegate next)
        {
            if (routes is not null)
            {
                ShortCircuits.Enter(routes, Middleware);
            }

            PolicyNames.Check(
                app.ApplicationServices.GetService<EndpointDataSource>(),
                host.Current.Site.Security.Policies
            );
            return Middleware(next);
        }

        PipelinePlace.Add(app, Build, host.Current.Site.Logger);
        if (routes is not null)
        {
            MapFiles(routes, files);
        }

        return app;
    }

    // The middleware serves the files itself. They are also an endpoint, because authorization that runs before it
    // spares only endpoints from a fallback policy, and a path base that is set after it shows only in routing.
    private static void MapFiles(IEndpointRouteBuilder routes, StyleFiles files) =>
        routes
            .Map(Asset.Folder + "/{file?}", files.ServeOrNotFoundAsync)
            .AllowAnonymous()
            .ExcludeFromDescription()
            .WithDisplayName("Atomic styles");
}
