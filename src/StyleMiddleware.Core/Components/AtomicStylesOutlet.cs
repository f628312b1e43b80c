using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.Logging;
using Microsoft.JSInterop;
using StyleMiddleware.Collecting;
using StyleMiddleware.Components;

namespace StyleMiddleware;

/// <summary>
/// Brings the browser the rules that interactive components use, in the same batch as their markup. Put one in the
/// document's head for each render mode in use: <c>&lt;AtomicStylesOutlet @rendermode="InteractiveServer" /&gt;</c>.
/// </summary>
public sealed partial class AtomicStylesOutlet : ComponentBase, IDisposable
{
    private readonly string key = RandomNumberGenerator.GetHexString(24, lowercase: true);
    private readonly OutletRules rules = new();
    private readonly HashSet<string> warned = [];
    private RendererStyles? renderer;
    private string? latest;

    // Kept until the page's script has answered, and for good if there is none.
    private WholeStyle? whole = new();
    private bool lacksScript;

    // The renderer sets both before any other member is used.
    [Inject]
    private IJSRuntime Browser { get; set; } = null!;

    [Inject]
    private ILoggerFactory Loggers { get; set; } = null!;

    /// <inheritdoc/>
    public void Dispose() => renderer?.Detach(StateHasChanged);

    /// <inheritdoc/>
    protected override async Task OnInitializedAsync()
    {
        // While prerendering, the page's head has the rules.
        if (!RendererInfo.IsInteractive)
        {
            return;
        }

        renderer = RendererStyles.Current;
        renderer?.Attach(StateHasChanged);
        if (renderer is null)
        {
            LeftOut(Loggers.CreateLogger("StyleMiddleware"), RendererStyles.UnknownRenderer);
        }

        try
        {
            await Browser.InvokeVoidAsync("atomicStyles.trust", key);
            whole = null;
        }
        catch (JSException)
        {
            lacksScript = true;
        }
        catch (Exception exception) when (exception is JSDisconnectedException or OperationCanceledException)
        {
            // The circuit is ending, or the answer was lost with a connection.
            whole = null;
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var requirements = renderer?.Take(StateHasChanged) ?? [];
        Warn(requirements);
        whole?.Add(requirements);
        if (lacksScript)
        {
            builder.OpenElement(0, "style");
            builder.AddContent(1, whole?.Print());
            builder.CloseElement();
            return;
        }

        if (rules.Pieces(requirements) is { Count: > 0 } pieces)
        {
            latest = $"{key} [{string.Join(',', pieces.Select(Json))}]";
        }

        if (latest is not null)
        {
            builder.OpenElement(2, "meta");
            builder.AddAttribute(3, "data-atomic-rules", latest);
            builder.CloseElement();
        }
    }

    private static string Json(string? css) => css is null ? "null" : $"\"{JsonEncodedText.Encode(css)}\"";

    [LoggerMessage(1, LogLevel.Warning, "{Problem}")]
    private static partial void LeftOut(ILogger logger, string problem);

    private void Warn(List<RequiredCss> requirements)
    {
        foreach (var warning in requirements.SelectMany(required => required.Warnings).Where(warned.Add))
        {
            LeftOut(Loggers.CreateLogger("StyleMiddleware"), warning);
        }
    }
}
