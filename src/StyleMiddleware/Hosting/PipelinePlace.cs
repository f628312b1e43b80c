using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Component = System.Func<Microsoft.AspNetCore.Http.RequestDelegate, Microsoft.AspNetCore.Http.RequestDelegate>;

namespace StyleMiddleware.Hosting;

/// <summary>Adds our middleware where requests reach it, wherever the app has asked for it.</summary>
internal static class PipelinePlace
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    public static void Add(IApplicationBuilder app, Component middleware, ILogger logger)
    {
        var isBuilt = false;
        RequestDelegate Build(RequestDelegate next)
        {
            isBuilt = true;
            return middleware(next);
        }

        var components = ComponentsOf(app);
        if (components?.FindIndex(EndsRequests) is int end and >= 0)
        {
            components.Insert(end, Build);
        }
        else
        {
            app.Use(Build);
        }

        var services = app.ApplicationServices;
        var used = services.GetService<EndpointDataSource>() as CompositeEndpointDataSource;
        if (components is null && used?.DataSources.Any() == true)
        {
            logger.Misplaced("after UseEndpoints, so no endpoint passes through it", "UseEndpoints(…)");
        }

        services
            .GetService<IHostApplicationLifetime>()
            ?.ApplicationStarted.Register(() =>
            {
                if (!isBuilt)
                {
                    logger.Misplaced("outside the pipeline that has started", "app.Run() or app.Start()");
                }
            });
    }

    // A CMS calls UseEndpoints for its site, and no public API adds middleware before what is there.
    public static List<Component>? ComponentsOf(IApplicationBuilder app)
    {
        var builder =
            app is WebApplication
                ? typeof(WebApplication).GetProperty(nameof(ApplicationBuilder), Private)?.GetValue(app)
                : app;
        return builder is ApplicationBuilder
            ? typeof(ApplicationBuilder).GetField("_components", Private)?.GetValue(builder) as List<Component>
            : null;
    }

    public static bool Adds(Component component, string middleware) =>
        component.Target?.GetType().DeclaringType == typeof(UseMiddlewareExtensions)
        && component.Target.ToString() == middleware;

    private static bool EndsRequests(Component component) =>
        component.Target?.GetType().DeclaringType == typeof(RunExtensions)
        || Adds(component, "Microsoft.AspNetCore.Routing.EndpointMiddleware");
}
