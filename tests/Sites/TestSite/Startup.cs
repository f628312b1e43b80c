using Microsoft.AspNetCore.Authorization;
using TestSite.Components;

namespace TestSite;

/// <summary>
/// The site's set-up. The "Pipeline" setting lists its middleware in order, so that a test can rearrange it.
/// </summary>
public static class Startup
{
    public const string UsualPipeline = "errors files routing styles output-cache";

    public static void AddServices(WebApplicationBuilder builder)
    {
        var services = builder.Services;
        services.AddRazorPages();
        services.AddControllersWithViews();
        services.AddRazorComponents().AddInteractiveServerComponents();
        services.AddSignalR();
        services.AddOutputCache().AddResponseCaching().AddResponseCompression().AddDistributedMemoryCache();
        if (builder.Configuration["Redis"] is { } redis)
        {
            services
                .AddStackExchangeRedisCache(options => options.Configuration = redis)
                .AddStackExchangeRedisOutputCache(options => options.Configuration = redis);
        }

        if (builder.Configuration["RequireLogin"] is not null)
        {
            services.AddAuthentication().AddCookie(options => options.LoginPath = "/Delivery/Login");
            services
                .AddAuthorizationBuilder()
                .SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
        }
    }

    public static void UsePipeline(WebApplication app, Action<AtomicStylesOptions> configure)
    {
        foreach (var step in (app.Configuration["Pipeline"] ?? UsualPipeline).Split(' '))
        {
            _ = step switch
            {
                "styles" => app.UseAtomicStyles(configure),
                "errors" => app.UseExceptionHandler("/Delivery/Error")
                    .UseStatusCodePagesWithReExecute("/Delivery/Error"),
                "files" => app.UseStaticFiles(),
                "routing" => app.UseRouting(),
                "shop" => app.UsePathBase("/shop"),
                "proxy" => app.UseForwardedHeaders(
                    new() { ForwardedHeaders = Microsoft.AspNetCore.HttpOverrides.ForwardedHeaders.XForwardedPrefix }
                ),
                "output-cache" => app.UseOutputCache(),
                "response-cache" => app.UseResponseCaching(),
                "compression" => app.UseResponseCompression(),
                _ => throw new ArgumentException(step),
            };
        }

        app.MapRazorPages();
        app.MapControllerRoute("mvc", "Mvc/{action=Index}", new { controller = "Mvc" });
        var components = app.MapRazorComponents<Document>().DisableAntiforgery();
        if (app.Configuration["Interactive"] is not null)
        {
            components.AddInteractiveServerRenderMode();
        }

        app.MapGet("/json", () => new { Class = S.Width(5).ToString() });
        app.MapGet("/text-fragment", () =>
            Results.Content($"<p class=\"{S.Width(44)}\" data-expect=\"width: 44px\"></p>", "text/html")
        );
        app.MapGet("/events", async context =>
        {
            await context.Response.StartAsync();
            await context.Response.WriteAsync($"{S.One} {S.Width(1)} {S.Width(2)}");
        });
        app.MapGet("/large", async context =>
        {
            context.Response.ContentType = "text/html; charset=utf-8";
            var part = "<!DOCTYPE html><link rel=stylesheet href=/override.css><p>".PadRight(40_000, 'x');
            var bytes = System.Text.Encoding.UTF8.GetBytes(part);
            for (var i = 0; i < 100; i++)
            {
                await context.Response.Body.WriteAsync(bytes);
            }
        });
        app.MapGet("/memory", () => GC.GetTotalMemory(forceFullCollection: true));
        app.MapGet("/favicon.ico", Results.NoContent);
    }
}
