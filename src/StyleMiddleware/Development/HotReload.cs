using System.Reflection.Metadata;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Hosting;

[assembly: MetadataUpdateHandler(typeof(StyleMiddleware.Development.HotReload))]

namespace StyleMiddleware.Development;

/// <summary>Rebuilds what was made from style tables after <c>dotnet watch</c> or an IDE has changed the running code.</summary>
internal static class HotReload
{
    public static bool IsWatching { get; } = Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1";

    // The runtime calls this by name, after it has cleared its own reflection caches.
    internal static void UpdateApplication(Type[]? _)
    {
        foreach (var styles in CompiledStyles.Loaded)
        {
            styles.Reload();
        }

        foreach (var host in StyleHost.Running)
        {
            host.Reload(stylesChanged: true);
        }
    }
}
