using System.Runtime.CompilerServices;

namespace StyleMiddleware.Collecting;

/// <summary>
/// The styles that one renderer of components has used, until a component takes them. Each circuit and each
/// HtmlRenderer has a synchronization context of its own, and a WebAssembly app has one renderer.
/// </summary>
internal sealed class RendererStyles
{
    public const string NoOutlet =
        "An interactive component uses a style whose rules are not in the sheet, "
        + "and they cannot reach the browser. "
        + "Add <AtomicStylesOutlet @rendermode=\"…\" /> to the document's head, in that component's render mode.";

    public const string UnknownRenderer =
        "These components are run by a renderer with its own dispatcher, as in Blazor Hybrid, so the rules that they "
        + "use cannot be found. Give its page the CSS of GetAtomicRules(html), or of a site's sheet.";

    private const int MostWaiting = 4096;

    private static readonly ConditionalWeakTable<SynchronizationContext, RendererStyles> ByContext = [];
    private static readonly RendererStyles? InBrowser = OperatingSystem.IsBrowser() ? new() : null;

    private readonly Queue<RequiredCss> waiting = new();
    private readonly List<Action> takers = [];
    private IDocument? document;
    private bool hasPlannedCheck;

    public static RendererStyles? Current => InBrowser ?? Of(SynchronizationContext.Current);

    /// <summary>From now on, <paramref name="onUse"/> is told of each style, unless a later taker is.</summary>
    public void Attach(Action onUse) => takers.Add(onUse);

    public void Detach(Action onUse) => takers.Remove(onUse);

    /// <summary>Gives a new standalone document what has been used with none to take it.</summary>
    public List<RequiredCss> Begin(IDocument next)
    {
        RenderBatch.HandOver(this, document = next);
        return TakeWaiting();
    }

    /// <summary>What has been used since the last call, for the latest taker only.</summary>
    public List<RequiredCss> Take(Action taker) => takers.LastOrDefault() == taker ? TakeWaiting() : [];

    /// <summary>Gives whether a component is there to take it.</summary>
    public bool Use(RequiredCss required)
    {
        if (document is not null)
        {
            RenderBatch.Use(this, document, required);
            return true;
        }

        waiting.Enqueue(required);
        if (takers.Count > 0)
        {
            takers[^1]();
            return true;
        }

        // A parent renders before its children exist, so a taker may be just about to come.
        if (waiting.Count > MostWaiting)
        {
            waiting.Dequeue();
        }

        return false;
    }

    /// <summary>
    /// Calls <paramref name="report"/> once, unless a taker turns up first: root components start one by one.
    /// </summary>
    public void ReportUnlessTaken(Action report)
    {
        async Task CheckAsync()
        {
            await Task.Delay(TimeSpan.FromSeconds(1));
            if (takers.Count == 0)
            {
                report();
            }
        }

        if (!hasPlannedCheck)
        {
            hasPlannedCheck = true;
            _ = CheckAsync();
        }
    }

    // The framework's type is internal.
    private static RendererStyles? Of(SynchronizationContext? context) =>
        context?.GetType().Name == "RendererSynchronizationContext"
            ? ByContext.GetValue(context, static _ => new())
            : null;

    private List<RequiredCss> TakeWaiting()
    {
        List<RequiredCss> taken = [.. waiting];
        waiting.Clear();
        return taken;
    }
}
