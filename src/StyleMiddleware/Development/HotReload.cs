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
    internal static void UpdateApplication(Type[]? updatedTypes)
    {
        foreach (var styles in CompiledStyles.Loaded)
        {
            styles.Reload();
        }

        _ = RebuildSheetsAsync();
    }

    // A new sheet makes open pages reload, so it waits for MVC's own handler to put the edited views in place.
    // Until then, pages carry the new rules themselves.
    private static async Task RebuildSheetsAsync()
    {
        await Task.Delay(300);
        foreach (var host in StyleHost.Running)
        {
            host.Reload(stylesChanged: true);
        }
    }
}
