using Microsoft.AspNetCore.Http;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.Delivery;
using StyleMiddleware.Responses;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Documents;

/// <summary>The receiver that is an HTTP response.</summary>
internal sealed class PageReceiver(HttpContext context, Site site)
    : Receiver(context, site, new PageThemes(context, site.Themes))
{
    private const string TooLate =
        "A dynamic value was used outside an HTML response, as on a socket, "
        + "so its rule cannot reach the browser by itself. Send GetAtomicRules(html) along with the markup.";

    // A circuit's work is a part of the request that opened its connection, even once that has ended.
    private readonly bool opensCircuit =
        context.Request.Path.Value?.EndsWith("/_blazor", StringComparison.Ordinal) == true;

    public static PageReceiver? Current => Collector.Current?.Receiver as PageReceiver;

    /// <summary>Whether the request is inside our middleware.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>
    /// Whether a document that is rendered now can be the response. A socket stays open, and so does a stream of
    /// events, while other documents are rendered in its name.
    /// </summary>
    public bool CanCarryDocument => IsOpen && (!Context.Response.HasStarted || HasOwnMarkup);

    // MVC and Blazor name the content's type before they render it.
    public override bool HasOwnMarkup => Context.Response.IsMarkup();

    /// <summary>
    /// The styles of the latest standalone document. In a response without a head, that is what is being sent.
    /// </summary>
    public InlineText[]? Standalone { get; private set; }

    /// <summary>Makes this the current receiver of the calling async method.</summary>
    public void Open()
    {
        IsOpen = true;
        Collector.Start(static () => UsedStylesPool.Shared.Get());
    }

    public void Close()
    {
        IsOpen = false;
        StopCollecting();
    }

    public void StopCollecting()
    {
        if (Collector.Stop() is { } store)
        {
            UsedStylesPool.Shared.Return(store);
        }
    }

    public void Restart()
    {
        Standalone = null;
        if (Collector.HasUsedAny)
        {
            using var reading = Collector.Read();
            reading.Used.Clear();
        }
    }

    /// <summary>CSS that means the same in the response's encoding, which may lack some of its letters.</summary>
    public InlineText Encodable(InlineText css) =>
        css.IsAscii || Context.Response.SaysItIsUtf8() || !HasOwnMarkup ? css : css.InAscii;

    public override void Missed(RequiredCss required)
    {
        if (required.Rules.All(Site.Sheet.Catalog.Contains))
        {
            return;
        }

        if (opensCircuit && RendererStyles.Current is { } renderer)
        {
            renderer.ReportUnlessTaken(() => Site.Security.Warnings.Once(RendererStyles.NoOutlet));
        }
        else if (Site.IsDevelopment)
        {
            Site.Security.Warnings.Once(TooLate);
        }
    }

    public override InlineText[] EndDocument(Dictionary<string, int> names, InlineText[] css)
    {
        Forget(names);
        return NoteStandalone(css);
    }

    /// <summary>Gives the style elements as they are to be written.</summary>
    public InlineText[] NoteStandalone(InlineText[] css) => Standalone = Array.ConvertAll(css, Encodable);

    /// <summary>Lets go of what only a standalone document used, given how often that has each class.</summary>
    public void Forget(Dictionary<string, int> names)
    {
        using var reading = Collector.Read();
        reading.Used.ForgetDynamic(names);

        // Uses of static rules are not counted, so those go only if they cannot be the page's, and the sheet has them.
        if (!HasOwnMarkup)
        {
            var catalog = Site.Sheet.Catalog;
            reading.Used.ForgetStatic(required =>
                required.Rules.All(rule => names.ContainsKey(rule.Name) && catalog.Contains(rule))
            );
        }
    }
}
