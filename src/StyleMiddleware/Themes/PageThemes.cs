using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Themes;

/// <summary>
/// The themes of one rendering. In a request, the app is asked for its tokens once, when they are first needed.
/// </summary>
internal sealed class PageThemes(HttpContext? request, SiteThemes site)
{
    private Task? loading;
    private RequestThemes? own;

    public ThemeSet All => own?.Themes ?? site.Configured;

    /// <summary>The rules for what differs from the sheet.</summary>
    public string Css => own?.Css ?? "";

    public Task LoadAsync() =>
        site.VaryByRequest && request is not null ? loading ??= AskAsync(request) : Task.CompletedTask;

    private async Task AskAsync(HttpContext context)
    {
        try
        {
            own = await site.ForAsync(context);
        }
        catch
        {
            // The error page that follows has a head too, and must not fail for the same reason.
            // Yielding lets LoadAsync store this task first.
            await Task.Yield();
            loading = Task.CompletedTask;
            throw;
        }
    }
}
