using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using StyleMiddleware.Hosting;
using StyleMiddleware.Security;
using StyleMiddleware.StyleSets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Delivery;

/// <summary>One response's styles: what it has used, and what it has been sent.</summary>
internal sealed class PageStyles
{
    private const string TooLate =
        "A dynamic value was used outside an HTML response, as in interactive Blazor or on a socket, so its rule cannot reach the browser. "
        + "Choose between [Css] properties there, or set a custom property from a script.";

    // HTML helpers and components turn a style into text with no request at hand.
    private static readonly AsyncLocal<PageStyles?> Ambient = new();

    private UsedStyles? used;
    private HashSet<string>? warned;
    private Task? themesLoading;

    public PageStyles(HttpContext context, Site site)
    {
        (Context, Site, NamesStyles) = (context, site, site.IsDevelopment);
        Security = new ResponseSecurity(context, site);
        context.Features.Set(this);
        if (!context.Response.HasStarted)
        {
            context.Response.OnStarting(static page => ((PageStyles)page).OnStarting(), this);
        }
    }

    public static PageStyles? Current => Ambient.Value;

    public HttpContext Context { get; }

    public Site Site { get; }

    public SiteRoot Root => Site.RootFor(Context.Request.PathBase);

    public ResponseSecurity Security { get; }

    /// <summary>Whether elements say which styles they came from.</summary>
    public bool NamesStyles { get; }

    public bool IsOpen { get; private set; }

    /// <summary>Whether an exception has left our middleware. What is sent then, such as the developer exception page, is not ours.</summary>
    public bool HasFailed { get; set; }

    /// <summary>The response body, while an endpoint runs.</summary>
    public PageBody? Body { get; set; }

    /// <summary>The place in the markup where the styles go, once one is known.</summary>
    public HeadSlot? Slot { get; set; }

    /// <summary>How much of what was used the page has been sent; null until its head is written.</summary>
    public Delivered? Delivered { get; set; }

    /// <summary>Whether <c>&lt;body&gt;</c> has been rendered, so that no more styles are expected.</summary>
    public bool IsBodyComplete { get; set; }

    /// <summary>The innermost <c>&lt;cache&gt;</c> element being filled.</summary>
    public MarkupRecord? Recording { get; set; }

    public RequestThemes? RequestThemes { get; private set; }

    /// <summary>The nonce to write into markup.</summary>
    public string? Nonce => Recording?.StandInNonce ?? Security.Nonce;

    /// <summary>Whether this response, or a later one that replays its markup, may have to allow tags by hash.</summary>
    public bool NeedsHashes => Recording is not null || Security.NeedsHashes;

    public HtmlEncoder Encoder => Context.RequestServices.GetService<HtmlEncoder>() ?? HtmlEncoder.Default;

    public bool IsHtml =>
        Context.Response.ContentType is { } type && type.StartsWith("text/html", StringComparison.OrdinalIgnoreCase);

    public bool HasUsedAny => used is { IsEmpty: false };

    public static PageStyles? Find(HttpContext context) => context.Features.Get<PageStyles>();

    public static PageStyles Require(HttpContext context) => Find(context) ?? throw MissingMiddleware();

    public static InvalidOperationException MissingMiddleware() =>
        new(
            "This page uses atomic styles, but its request did not pass through their middleware. Add 'app.UseAtomicStyles();' to Program.cs, before 'app.Run()' and before any 'app.UseEndpoints(…)'."
        );

    /// <summary>Makes this the current page of the calling async method.</summary>
    public void Open()
    {
        (IsOpen, HasFailed, used, Ambient.Value) = (true, false, UsedStyles.Pool.Get(), this);
        Restart();
    }

    /// <summary>Forgets the markup so far, which an error page is about to replace.</summary>
    public void Restart()
    {
        if (Slot is not null || HasUsedAny)
        {
            Read(0, static (used, _) => used.TryReset());
        }

        (Slot, Delivered, IsBodyComplete, Recording) = (null, null, false, null);
        Security.Restart();
    }

    public void Close()
    {
        IsOpen = false;
        StopTracking();
    }

    public void Use(Usage usage)
    {
        if (!usage.IsStatic || Recording is not null || used?.SurelyHas(usage.Static) == false)
        {
            Add(usage);
        }
    }

    /// <summary>Reads what was used, safe from tasks that the page may have started.</summary>
    public TResult Read<TState, TResult>(TState state, Func<UsedStyles, TState, TResult> read)
    {
        lock (this)
        {
            return read(used ?? new UsedStyles(), state);
        }
    }

    /// <summary>Lets the policy allow an inline tag, in a response that has no nonce.</summary>
    public void Allow(InlineHash hash)
    {
        Recording?.Hashes.Add(hash);
        Security.Allow(hash);
    }

    public Task LoadThemesAsync() =>
        Site.Options.RequestTokens is { } load ? themesLoading ??= LoadThemesAsync(load) : Task.CompletedTask;

    private async Task LoadThemesAsync(Func<HttpContext, ValueTask<IEnumerable<KeyValuePair<string, string>>?>> load)
    {
        try
        {
            RequestThemes = (await load(Context))?.ToList() is { Count: > 0 } tokens
                ? RequestThemes.For(Site, tokens)
                : null;
        }
        catch
        {
            // The error page that follows has a head too, and must not fail for the same reason.
            await Task.Yield();
            themesLoading = Task.CompletedTask;
            throw;
        }
    }

    private void Add(Usage usage)
    {
        lock (this)
        {
            Recording?.Usages.Add(usage);
            if (used is not null)
            {
                used.Add(usage);
                foreach (var warning in usage.Warnings)
                {
                    WarnOnce(warning);
                }
            }
            else if (Site.IsDevelopment && usage.Dynamic.Length > 0)
            {
                WarnOnce(TooLate);
            }
        }
    }

    private void WarnOnce(string warning)
    {
        if ((warned ??= []).Add(warning))
        {
            Site.Logger.LeftOut(warning);
        }
    }

    private Task OnStarting()
    {
        if (!IsHtml)
        {
            // A socket or an event stream can outlast any number of styles.
            StopTracking();
        }
        else if (Body is { } body)
        {
            body.PrepareHeaders();
        }
        else if (!HasFailed)
        {
            Security.AddHeader();
        }

        return Task.CompletedTask;
    }

    private void StopTracking()
    {
        lock (this)
        {
            if (used is not null)
            {
                UsedStyles.Pool.Return(used);
                used = null;
            }
        }
    }
}

/// <param name="Static">How many of the static usages.</param>
/// <param name="Dynamic">How many of the dynamic rules.</param>
/// <param name="HasSheet">Whether the whole sheet is there before first paint.</param>
internal readonly record struct Delivered(int Static, int Dynamic, bool HasSheet);
