using Microsoft.AspNetCore.Http;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;
using StyleMiddleware.Responses;
using StyleMiddleware.Security;

namespace StyleMiddleware.Pages;

/// <summary>
/// Decides what is added to an endpoint's markup: our headers before the first write, and styles where a flush has
/// split the page and at its end.
/// </summary>
internal sealed class PageEditor(PageHead head, PolicyHeader policy) : IBodyEditor
{
    private const string NoPlace =
        "This page uses atomic styles, but has nowhere to put them. "
        + "Give its layout a <head> or an <atomic-styles />, with '@addTagHelper *, StyleMiddleware' in a "
        + "_ViewImports.cshtml that covers the layout. In a Razor component, add <AtomicStylesHead />.";

    private readonly PageReceiver page = head.Page;
    private bool hasHeaders;
    private FragmentStyles? fragment;
    private CriticalLinks? links;
    private ReplayedMarkup? replayed;

    public bool MayEdit => Response.ContentType is null || Response.IsMarkup();

    private HttpResponse Response => page.Context.Response;

    private bool WaitsForComment => head is { Slot.Comment: not null, IsWritten: false };

    // The policy of a cached page lists the hashes of blocks that are still to come.
    private bool WaitsForHashes =>
        head.Slot is not null && head.Tags.Security.NeedsHashes && !(head.IsWritten && head.IsBodyComplete);

    public BodyState Begin(ReadOnlySpan<byte> first, bool mayHold)
    {
        if (!Response.IsMarkup())
        {
            return BodyState.Passing;
        }

        var hasPlace = head.Slot is not null || page is not { Standalone: null, Document: null };
        if (!hasPlace && page.Collector.HasUsedAny && IsDocument(first))
        {
            throw new InvalidOperationException(NoPlace);
        }

        links = CriticalLinks.For(head, policy);
        replayed = ReplayedMarkup.For(page);
        if (mayHold && (links is not null || replayed is not null || WaitsForComment || WaitsForHashes))
        {
            return BodyState.Holding;
        }

        PrepareHeaders();
        return fragment is null && head.Slot is null ? BodyState.Passing : BodyState.Streaming;
    }

    public ReadOnlyMemory<byte> Edit(ReadOnlyMemory<byte> bytes, bool isAfterFlush)
    {
        replayed?.Read(bytes.Span);

        // Only after a flush, or between streamed components, is a write known to start outside any tag.
        var late = isAfterFlush || bytes.Span.StartsWith("<blazor-ssr"u8) ? LateStyles.Take(head) : null;
        fragment?.ExpectMore(late is not null);
        var added = fragment?.Before(bytes.Span) + late;
        return added.Length == 0 ? bytes : (byte[])[.. Encode(added), .. bytes.Span];
    }

    public bool KeepsHolding(HeldBytes held, BodyEvent what)
    {
        if (replayed is not null && what == BodyEvent.Write)
        {
            return true;
        }

        FillComment(held);
        if (what == BodyEvent.Limit && WaitsForHashes)
        {
            head.Tags.Security.TurnToNonce();
        }

        return links?.NeedsMore(held.Written.Span, what) == true || WaitsForComment || WaitsForHashes;
    }

    public async ValueTask ReleaseAsync(HeldBytes held, Func<Task> startResponse)
    {
        // Other middleware may add a policy only as the response starts.
        Task StartEditedAsync()
        {
            Response.ContentLength = null;
            PrepareHeaders();
            return startResponse();
        }

        FillComment(held);
        await (links?.DeferAsync(held, StartEditedAsync) ?? default);
        PrepareHeaders();
        held.Replace(..0, Encode(fragment?.Before(held.Written.Span) ?? ""));
    }

    public ReadOnlyMemory<byte> End() => Encode(LateStyles.Take(head) + fragment?.AtEnd());

    public void PrepareHeaders()
    {
        if (hasHeaders || Response.HasStarted)
        {
            return;
        }

        hasHeaders = true;
        if (Response.IsHtml())
        {
            var standalone = head.Slot is null ? page.Standalone : null;
            policy.Add(standalone?.Select(css => css.Hash));
        }

        fragment = FragmentStyles.Begin(head);

        // The length of a body that is not sent would be that of the page without our edits.
        var isHead = HttpMethods.IsHead(page.Context.Request.Method);
        if (
            fragment is not null
            || head.Slot is not null
            || (isHead && (links is not null || page.Collector.HasUsedAny))
        )
        {
            Response.ContentLength = null;
        }
    }

    private bool IsDocument(ReadOnlySpan<byte> first) =>
        DocumentStart.Is(first)
        || (page.Site.IsDevelopment && page.Context.Request.Headers["Sec-Fetch-Dest"] == "document");

    // Puts a component's styles where its comment stands, once that has come.
    private void FillComment(HeldBytes held)
    {
        if (head is not { IsWritten: false, Slot: { Comment: { } text } slot })
        {
            return;
        }

        var comment = Encode(text);
        if (held.Written.Span.IndexOf(comment) is var index and >= 0)
        {
            held.Replace(index..(index + comment.Length), Encode(slot.ToHtml(page.Encoder)));
        }
    }

    private byte[] Encode(string text) => text.Length == 0 ? [] : Response.TextEncoding().GetBytes(text);
}
