using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Delivery;

/// <summary>The receiver that is an HTTP response. It starts and stops its parts as the request runs.</summary>
internal sealed class Page : Receiver
{
    private const string TooLate =
        "A dynamic value was used outside an HTML response, as on a socket, "
        + "so its rule cannot reach the browser by itself. Send GetAtomicRules(html) along with the markup.";

    // A circuit's work is a part of the request that opened its connection, even once that has ended.
    private readonly bool opensCircuit;
    private PageBody? body;
    private bool hasFailed;

    public Page(HttpContext context, Site site)
        : base(context, site, new PageThemes(context, site.Themes))
    {
        opensCircuit = context.Request.Path.Value?.EndsWith("/_blazor", StringComparison.Ordinal) == true;
        Security = new ResponseSecurity(context, site.Security);
        PolicyHeader = new PolicyHeader(context, Security);

        Tags = new PageTags(Security, Collector);
        Head = new PageHead(this);

        if (!context.Response.HasStarted)
        {
            context.Response.OnStarting(static page => ((Page)page).OnStarting(), this);
        }
    }

    public static Page? Current => Collector.Current?.Receiver as Page;

    public ResponseSecurity Security { get; }

    public PolicyHeader PolicyHeader { get; }

    public PageTags Tags { get; }

    public PageHead Head { get; }

    /// <summary>Whether the request is inside our middleware.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>
    /// Whether a document that is rendered now can be the response. A socket stays open, and so does a stream of
    /// events, while other documents are rendered in its name.
    /// </summary>
    public bool CanCarryDocument => IsOpen && (!Context.Response.HasStarted || IsMarkup);

    // MVC and Blazor name the content's type before they render it.
    public override bool HasOwnMarkup => IsMarkup;

    /// <summary>Whether the response is HTML, or Turbo's wrapping of it.</summary>
    public bool IsMarkup =>
        Context.Response.ContentType is ['t' or 'T', ..] && (IsHtml || HasType("text/vnd.turbo-stream.html"));

    /// <summary>Whether the response has a body that is whole and not compressed.</summary>
    public bool HasChangeableBody =>
        Context.Response is { StatusCode: not (204 or 205 or 206 or 304), Headers.ContentEncoding.Count: 0 }
        && !HttpMethods.IsHead(Context.Request.Method);

    public bool IsHtml => HasType("text/html");

    // A tag helper asks on every element, and the current page is quicker to find than a feature.
    public static Page? Find(HttpContext context) =>
        OpenFor(context) ?? (context.Features.Get<IEndpointFeature>() as IPageFeature)?.Page;

    public static Page? OpenFor(HttpContext context) =>
        Current is { IsOpen: true } page && page.Context == context ? page : null;

    public static Page Require(HttpContext context) => Find(context) ?? throw MissingMiddleware();

    public static InvalidOperationException MissingMiddleware() =>
        new(
            "This page uses atomic styles, but its request did not pass through their middleware. "
                + "Add 'app.UseAtomicStyles();' to Program.cs, before 'app.Run()' and before any 'app.UseEndpoints(…)'."
        );

    /// <summary>Makes this the current page of the calling async method.</summary>
    public void Open()
    {
        IsOpen = true;
        hasFailed = false;
        Collector.Start(static () => UsedStylesPool.Shared.Get());
        Restart();
    }

    /// <summary>
    /// Notes that an exception has left our middleware. What is sent next, such as a trace, is not ours.
    /// </summary>
    public void Fail() => hasFailed = true;

    public void Close()
    {
        IsOpen = false;
        StopCollecting();
    }

    /// <summary>
    /// Runs an endpoint with its writes passing through a <see cref="PageBody"/>, unless they do already.
    /// </summary>
    public Task RunAsync(RequestDelegate endpoint) =>
        IsOpen && body is null ? RunInBodyAsync(endpoint) : endpoint(Context);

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

    public override void EndDocument(Dictionary<string, int> names, InlineText[] css)
    {
        Forget(names);
        Head.NoteStandalone(css);
    }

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

    private bool HasType(string type) =>
        Context.Response.ContentType?.StartsWith(type, StringComparison.OrdinalIgnoreCase) == true;

    private async Task RunInBodyAsync(RequestDelegate endpoint)
    {
        var features = Context.Features;
        var inner = features.GetRequiredFeature<IHttpResponseBodyFeature>();
        using var ownBody = new PageBody(this);
        body = ownBody;
        var stream = new PageStream(ownBody, inner);
        Restart();
        features.Set<IHttpResponseBodyFeature>(stream);
        try
        {
            await endpoint(Context);
            await stream.FinishAsync();
        }
        finally
        {
            body = null;
            features.Set(inner);
        }
    }

    // Forgets the markup so far, which an error page is about to replace.
    private void Restart()
    {
        if (Collector.HasUsedAny)
        {
            using var reading = Collector.Read();
            reading.Used.Clear();
        }

        Head.Restart();
        Tags.Record(null);
        Security.Restart();
    }

    private Task OnStarting()
    {
        var isHtml = IsHtml;
        if (!isHtml && !IsMarkup)
        {
            // A socket or an event stream can outlast any number of styles.
            StopCollecting();
        }
        else if (body is not null)
        {
            body.PrepareHeaders();
        }
        else if (isHtml && !hasFailed)
        {
            PolicyHeader.Add();
        }

        if (Context.Response.StatusCode == StatusCodes.Status304NotModified)
        {
            // The stored body has the token of its own response.
            Context.Response.Headers.Remove(FragmentStyles.PartsHeader);
        }

        if (!hasFailed)
        {
            PolicyHeader.Seal(isHtml);
        }

        return Task.CompletedTask;
    }

    private void StopCollecting()
    {
        if (Collector.Stop() is { } store)
        {
            UsedStylesPool.Shared.Return(store);
        }
    }
}

/// <summary>
/// Where a request keeps its page. Each feature that is set empties the request's caches, so one serves for two.
/// </summary>
internal interface IPageFeature : IEndpointFeature
{
    Page Page { get; }
}
