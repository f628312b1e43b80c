using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using StyleMiddleware.Fetching;

namespace StyleMiddleware.Hosting;

// Not in the namespace that every site imports, where its names could clash with a site's own.

/// <summary>Lets <c>Stylesheets:Critical</c> ask the app for the CSS that it serves.</summary>
public static class StylesheetRequests
{
    /// <summary>
    /// Only an app that runs no hosting startup needs to call this, such as one from <c>CreateSlimBuilder</c>.
    /// </summary>
    /// <param name="services">The app's services.</param>
    public static IServiceCollection AddStylesheetRequests(this IServiceCollection services)
    {
        services.TryAddSingleton<AppPipeline>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IStartupFilter, Entrance>());
        return services;
    }

    private sealed class Entrance(AppPipeline pipeline) : IStartupFilter
    {
        // That one refuses a request that did not come from IIS, and logs its pairing token.
        private const string Iis = "Microsoft.AspNetCore.Server.IISIntegration.IISMiddleware";

        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app =>
            {
                var components = PipelinePlace.ComponentsOf(app);
                var start = components?.Count ?? 0;
                next(app);
                var belowIis = 1 + (components?.FindIndex(component => PipelinePlace.Adds(component, Iis)) ?? -1);
                components?.Insert(Math.Max(start, belowIis), pipeline.Enter);
            };
    }
}
