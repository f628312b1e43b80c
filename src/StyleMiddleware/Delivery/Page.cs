using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Delivery;

/// <summary>The receiver that is an HTTP response. It starts and stops its parts as the request runs.</summary>
internal sealed class Page : IReceiver
{
    private const string TooLate =
        "A dynamic value was used outside an HTML response, as in interactive Blazor or on a socket, "
        + "so its rule cannot reach the browser. "
        + "Choose between [Css] properties there, or set a custom property from a script.";

    private PageBody? body;
    private bool hasFailed;

    public Page(HttpContext context, Site site)
    {
        Context = context;
        Site = site;
        Collector = new Collector(this);
        Security = new ResponseSecurity(context, site.Security);
        PolicyHeader = new PolicyHeader(context, Security);
        Themes = new PageThemes(context, site.Themes);
        Tags = new PageTags(Security, Collector);
        Head = new PageHead(this);

        context.Features.Set(this);
        if (!context.Response.HasStarted)
        {
            context.Response.OnStarting(static page => ((Page)page).OnStarting(), this);
        }
    }

    public static Page? Current => Collector.Current?.Receiver as Page;

    public HttpContext Context { get; }

    public Site Site { get; }

    public Collector Collector { get; }

    public ResponseSecurity Security { get; }

    public PolicyHeader PolicyHeader { get; }

    public PageThemes Themes { get; }

    public PageTags Tags { get; }

    public PageHead Head { get; }

    /// <summary>Whether the request is inside our middleware.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>Whether elements say which styles they came from.</summary>
    public bool NamesStyles => Site.IsDevelopment;

    public SiteRoot Root => Site.Sheet.RootFor(Context.Request.PathBase);

    public HtmlEncoder Encoder => Context.RequestServices.GetService<HtmlEncoder>() ?? HtmlEncoder.Default;

    public bool IsHtml =>
        Context.Response.ContentType?.StartsWith("text/html", StringComparison.OrdinalIgnoreCase) == true;

    public static Page? Find(HttpContext context) => context.Features.Get<Page>();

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
        Collector.Start(UsedStylesPool.Shared.Get());
        Restart();
    }

    /// <summary>Notes that an exception has left our middleware. What is sent next, such as a trace, is not ours.</summary>
    public void Fail() => hasFailed = true;

    public void Close()
    {
        IsOpen = false;
        StopCollecting();
    }

    /// <summary>Runs an endpoint with its writes passing through a <see cref="PageBody"/>, unless they do already.</summary>
    public Task RunAsync(RequestDelegate endpoint) =>
        IsOpen && body is null ? RunInBodyAsync(endpoint) : endpoint(Context);

    bool IReceiver.Has(Rule rule) => Head.HasSheet && Site.Sheet.Catalog.Contains(rule);

    bool IReceiver.Has(Definition definition) => Head.HasSheet && Site.Sheet.Catalog.Contains(definition);

    void IReceiver.Warn(string warning) => Site.Logger.LeftOut(warning);

    void IReceiver.Missed(Usage usage)
    {
        if (Site.IsDevelopment && usage.Dynamic.Length > 0)
        {
            Collector.WarnOnce(TooLate);
        }
    }

    private async Task RunInBodyAsync(RequestDelegate endpoint)
    {
        var features = Context.Features;
        var inner = features.GetRequiredFeature<IHttpResponseBodyFeature>();
        body = new PageBody(this);
        var stream = new PageStream(body, inner);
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
        if (!isHtml)
        {
            // A socket or an event stream can outlast any number of styles.
            StopCollecting();
        }
        else if (body is not null)
        {
            body.PrepareHeaders();
        }
        else if (!hasFailed)
        {
            PolicyHeader.Add();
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
