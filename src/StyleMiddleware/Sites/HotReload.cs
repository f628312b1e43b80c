using System.Reflection.Metadata;

[assembly: MetadataUpdateHandler(typeof(StyleMiddleware.Sites.HotReload))]

namespace StyleMiddleware.Sites;

/// <summary>Rebuilds the sheets after <c>dotnet watch</c> or an IDE has changed the running code.</summary>
internal static class HotReload
{
    public static bool IsWatching { get; } = Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1";

    // The runtime calls this by name.
    internal static void UpdateApplication(Type[]? updatedTypes) => _ = RebuildSheetsAsync();

    // A new sheet makes open pages reload, so it waits for the handlers that put edited tables and views in place.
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
