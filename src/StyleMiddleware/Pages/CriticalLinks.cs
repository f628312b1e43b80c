using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Deferring;
using StyleMiddleware.Delivery;
using StyleMiddleware.Fetching;
using StyleMiddleware.Heads;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Responses;
using StyleMiddleware.Scanning;
using StyleMiddleware.Security;

namespace StyleMiddleware.Pages;

/// <summary>Lets one response's links to the site's own stylesheets load without blocking, where its policies allow.</summary>
internal sealed class CriticalLinks(PageHead head, PolicyHeader policy, SiteStylesheets site)
{
    private const int MostHeld = 256 << 10;

    private static readonly Cause Flushed = new(
        CauseKind.Flush,
        "it is flushed before the first part of its body has ended",
        "Flush after that part."
    );
    private static readonly Cause TooLong = new(
        CauseKind.Limit,
        $"the first part of its body does not end within {MostHeld >> 10} KiB",
        "Put the header, or what else shows first, in a child of <body> of its own."
    );
    private static readonly Cause Busy = new(CauseKind.Limit, "the server was holding too many pages", Fix: null);
    private static readonly Cause Forbidden = new(
        CauseKind.Policy,
        "a policy forbids inline styles, or our script",
        "Add {inline} to style-src and script-src in Csp:Policy, or a nonce to those of the middleware that sends it."
    );
    private static readonly Cause Unseen = new(
        CauseKind.Policy,
        "a policy may be added after middleware has buffered it",
        Fix: null
    );
    private static readonly Cause AddedLate = new(
        CauseKind.Policy,
        "a policy that forbids our tags is added after middleware has buffered the page",
        "Give us its nonce, in options.Nonce."
    );

    private readonly HttpContext context = head.Page.Context;
    private Cause? cut;
    private int lengthAtPause;

    /// <summary>Null if the response is to keep its links, whatever it holds.</summary>
    public static CriticalLinks? For(PageHead head, PolicyHeader policy)
    {
        var context = head.Page.Context;
        if (
            head.Page is not { Site.Stylesheets: { } site, Standalone: null }
            || !context.Response.IsHtml()
            || head.IsNextPage
        )
        {
            return null;
        }

        // A client compares the links of a fetched page with those that it has. Only a stored page must serve all.
        var request = context.Request;
        var isFetched = !head.Tags.Security.IsCached && (request.IsFromScript() || request.IsEnhancedNavigation());
        return isFetched || !context.Response.HasChangeableBody() || AppPipeline.IsAsking(context)
            ? null
            : new(head, policy, site);
    }

    public bool NeedsMore(ReadOnlySpan<byte> html, BodyEvent what)
    {
        var goesOn = what == BodyEvent.Write || (what == BodyEvent.Pause && IsInBlazorsDocument(html));
        cut =
            what == BodyEvent.Limit ? Busy
            : html.Length >= MostHeld ? TooLong
            : goesOn ? null
            : Flushed;
        return cut is null;
    }

    /// <param name="held">The start of the page.</param>
    /// <param name="startResponse">Called if the page is to be edited, once our own policy knows of our tags.</param>
    public async ValueTask DeferAsync(HeldBytes held, Func<Task> startResponse)
    {
        var (page, plan) = await PlanAsync(held);
        if (page is not null && plan.Links.Count > 0)
        {
            AllowTags(plan);
            await startResponse();
            TryWrite(held, page, plan);
        }

        if (plan.Links.Count + plan.Blocked.Count > 0)
        {
            site.Verdicts.Give(context.Request.Path, plan, isKept: head.Page.Site.IsDevelopment);
        }
    }

    // To stream, Blazor turns buffering off and never flushes. But it writes its whole document before it waits.
    private bool IsInBlazorsDocument(ReadOnlySpan<byte> html)
    {
        var written = html.Length - lengthAtPause;
        lengthAtPause = html.Length;
        return context.Response.Headers.ContainsKey("blazor-enhanced-nav")
            && written >= EditedBody.FullWrite
            && html.LastIndexOf("</html>"u8) < 0;
    }

    private async ValueTask<(ScannedPage?, LinkPlan)> PlanAsync(HeldBytes held)
    {
        var links = 1;
        try
        {
            var page = PageScanner.Scan(held.Written.Span[..Math.Min(held.Written.Length, 2 * MostHeld)]);
            links = page.Sheets.Count(LinkPlanner.Blocks);
            if (links == 0)
            {
                return (page, new());
            }

            var urls = new PageUrls(site, context.Request);
            return Obstacle(page, urls) is { } cause
                ? (null, LinkPlan.AllBlocked(links, cause))
                : (page, await new LinkPlanner(site, page, urls, head.Tags.Security.IsCached).PlanAsync(cut));
        }
        catch (Exception exception)
        {
            return (null, LinkPlan.AllBlocked(links, Failure(exception)));
        }
    }

    private Cause? Obstacle(ScannedPage page, PageUrls urls)
    {
        var hasCharset = context.Response.ContentType?.Contains("charset", StringComparison.OrdinalIgnoreCase) == true;
        var isForbidden =
            head.Tags.Security.Policy is { Styles.AllowsInline: false } || !head.Tags.MayRun(Script.Barrier);
        return !(hasCharset ? context.Response.SaysItIsUtf8() : page.SaysItIsUtf8)
                ? new(CauseKind.Markup, "it is not declared to be in UTF-8", "Send it with charset=utf-8.")
            : page.HasOwnPolicy
                ? new(CauseKind.Policy, "it has a policy in a <meta>", "Move that to AtomicStyles:Csp:Policy.")
            : isForbidden ? Forbidden
            : page.Base is { } start && !urls.IsOwn(start)
                ? new(CauseKind.Markup, "its <base> names another site", "Remove it if you can.")
            : null;
    }

    private void AllowTags(LinkPlan plan)
    {
        var tags = head.Tags;
        tags.Allow(Script.Barrier.Inline);
        tags.Allow(Script.BarrierEnd.Inline);
        plan.Links.ForEach(link => tags.Allow(link.Block ?? InlineText.NoStyle));

        // Asking for the nonce is what keeps a page that has it out of caches.
        _ = tags.Security.DiffersByResponse ? tags.Nonce : null;
    }

    // Whatever goes wrong, such as memory running out, the page is sent as it was.
    private static Cause Failure(Exception exception) =>
        new(CauseKind.Failure, $"we failed with {exception.GetType().Name}", "The next request will try again.");

    private void TryWrite(HeldBytes held, ScannedPage page, LinkPlan plan)
    {
        try
        {
            Write(held, page, plan);
        }
        catch (Exception exception)
        {
            plan.BlockAll(Failure(exception));
        }
    }

    private void Write(HeldBytes held, ScannedPage page, LinkPlan plan)
    {
        var policies = ReadPolicies();
        if ((AllowsOurTags(policies) ? WhatBuffersMayHide(policies) : Forbidden) is { } cause)
        {
            plan.BlockAll(cause);
            return;
        }

        bool IsAllowed(DeferredLink link) =>
            link.Sources.TrueForAll(source =>
                policies.AllowsStylesheet(source.Url, source.IsLinked ? link.Tag["nonce"] : "")
            );
        foreach (var link in plan.Links.FindAll(link => !IsAllowed(link)))
        {
            plan.Block(link, new(CauseKind.Policy, "it is forbidden by the page's policy", "Allow it in style-src."));
        }

        var nonce = NonceOf(policies) is { } value ? $" nonce=\"{value}\"" : "";
        var isInline = policies.AllowsInlineScripts && head.Tags.Security.Policy is not { Scripts.AllowsInline: false };
        string TagOf(Script script) =>
            isInline || !policies.AllowsScript(UrlOf(script))
                ? $"<script data-early{nonce}>{script.Inline.Text}</script>"
                : $"<script data-early src=\"{HtmlEncoder.Default.Encode(UrlOf(script))}\"{nonce}></script>";
        if (plan.Links.Count > 0)
        {
            new BarrierWriter(held, page, plan.Links).Write(nonce, TagOf);
        }
    }

    // Without a policy that asks for one, a nonce would only make equal pages differ.
    private string? NonceOf(SentPolicies policies) =>
        head.Tags.Security.DiffersByResponse || policies.Nonce != head.Tags.Security.NonceForHeader
            ? policies.Nonce
            : null;

    // Behind middleware that buffers the body, the headers are not final yet. So each endpoint is edited only once an
    // earlier response of its has shown that no policy comes later.
    private Cause? WhatBuffersMayHide(SentPolicies now)
    {
        if (context.Response.HasStarted)
        {
            return null;
        }

        var cache = head.Page.Site.Cache;
        var key = new BufferedEndpoint(context.GetEndpoint()?.DisplayName ?? "");
        var seen = cache.Get<LatePolicy>(key) ?? cache.Remember(key, new LatePolicy(), 2L * key.Name.Length);
        context.Response.OnCompleted(() =>
        {
            var final = ReadPolicies();
            var isSame = final.Nonce == now.Nonce && final.AllowsInlineScripts == now.AllowsInlineScripts;
            seen.Cause = isSame && AllowsOurTags(final) ? null : AddedLate;
            return Task.CompletedTask;
        });
        return seen.Cause;
    }

    private SentPolicies ReadPolicies() => new(context, head.Tags.Security, policy.Sent, head.Page.Site.Cache);

    private bool AllowsOurTags(SentPolicies policies) =>
        policies.AllowsInlineStyles && (policies.AllowsInlineScripts || policies.AllowsScript(UrlOf(Script.Barrier)));

    private string UrlOf(Script script) => head.Page.Root.PathBase + script.Path;

    private sealed record BufferedEndpoint(string Name);

    private sealed class LatePolicy
    {
        public Cause? Cause { get; set; } = Unseen;
    }
}
