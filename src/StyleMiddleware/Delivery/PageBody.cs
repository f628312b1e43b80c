using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Decides what is added to an endpoint's response: our headers before the first write, and styles where a flush has
/// split the page and at its end. All else passes straight through.
/// </summary>
internal sealed class PageBody(Page page) : IDisposable
{
    private const string NoPlace =
        "This page uses atomic styles, but has nowhere to put them. "
        + "Give its layout a <head> or an <atomic-styles />, with '@addTagHelper *, StyleMiddleware' in a "
        + "_ViewImports.cshtml that covers the layout. In a Razor component, add <AtomicStylesHead />.";

    private bool hasBegun;
    private bool isHtml;
    private bool hasHeaders;
    private bool isAfterFlush;
    private bool isBetweenTags = true;
    private FragmentStyles? fragment;

    private CriticalLinks? links;

    // Kept back only while the headers, the head or its links cannot be finished yet.
    private PooledBytes? held;
    private PooledBytes? rewritten;

    public bool IsHolding { get; private set; }

    /// <summary>Whether the page has links that wait for all of its markup.</summary>
    public bool WaitsForEnd => links is not null;

    /// <summary>Whether all of that markup has come.</summary>
    public bool IsWhole =>
        links is not null && (Held.Length == Response.ContentLength || CriticalLinks.IsWhole(Held.Span));

    /// <summary>Whether our comments have places in the body, so that all of it must pass through here.</summary>
    public bool HasComments => fragment is not null;

    public bool HasKnownLength => Response.ContentLength is not null;

    /// <summary>False once the response is known to be something else.</summary>
    public bool MayBeHtml => hasBegun ? isHtml : Response.ContentType is null || page.IsMarkup;

    private HttpResponse Response => page.Context.Response;

    private PageHead Head => page.Head;

    private ReadOnlyMemory<byte> Held => held?.Written ?? default;

    private bool WaitsForHead =>
        Head.Slot is { } slot && ((slot.Comment is not null && !Head.IsWritten) || WaitsForHashes);

    // The policy of a cached page lists the hashes of blocks that are still to come. The cache keeps the body anyway.
    private bool WaitsForHashes => page.Security.NeedsHashes && !(Head.IsWritten && Head.IsBodyComplete);

    public void PrepareHeaders()
    {
        if (hasHeaders || Response.HasStarted)
        {
            return;
        }

        hasHeaders = true;
        var isStandalone = Head is { Slot: null, Standalone: not null };
        if (page.IsHtml)
        {
            page.PolicyHeader.Add(isStandalone ? Head.Standalone : null);
        }

        fragment = FragmentStyles.Begin(page);
        if (fragment is not null || Head.Slot is not null || rewritten is not null)
        {
            Response.ContentLength = null;
        }
    }

    public void Begin(ReadOnlySpan<byte> first, bool mayHold, bool mayHoldForLinks = false)
    {
        if (hasBegun)
        {
            return;
        }

        isHtml = page.IsMarkup;
        var lacksPlace = isHtml && Head is { Slot: null, Standalone: null } && page.Collector.HasUsedAny;
        if (lacksPlace && IsDocument(first))
        {
            throw new InvalidOperationException(NoPlace);
        }

        hasBegun = true;
        if (!isHtml)
        {
            return;
        }

        links = mayHoldForLinks ? CriticalLinks.For(page) : null;
        links = links is not null && MayHaveLinks(first) ? links : null;
        IsHolding = links is not null || (mayHold && WaitsForHead);
        if (IsHolding)
        {
            held = new PooledBytes(32 << 10);
        }
        else
        {
            PrepareHeaders();
        }
    }

    /// <summary>What was held only for its links, which now stay as they are.</summary>
    public ReadOnlyMemory<byte> Flush()
    {
        Begin([], mayHold: true);
        isAfterFlush = true;
        var waited = links is not null;
        links = null;
        return waited && !WaitsForHead ? WithRules(Release()) : default;
    }

    /// <summary>
    /// Gives the links their blocks. The headers must be final before <see cref="Flush"/> gives the result.
    /// </summary>
    public bool RewriteLinks()
    {
        var output = new PooledBytes(Held.Length + (32 << 10));
        rewritten = output;
        if (links?.TryRewrite(Held.Span, output) != true)
        {
            output.Dispose();
            rewritten = null;
        }

        PrepareHeaders();
        return rewritten is not null;
    }

    public void UseRewritten()
    {
        if (links?.IsBlockedByOthers() == false)
        {
            (held, rewritten) = (rewritten, held);
        }
    }

    public void Dispose()
    {
        held?.Dispose();
        rewritten?.Dispose();
    }

    /// <summary>The bytes to write in place of <paramref name="bytes"/>, unless they are being held.</summary>
    public ReadOnlyMemory<byte> Pass(ReadOnlyMemory<byte> bytes)
    {
        Begin(bytes.Span, mayHold: true, mayHoldForLinks: true);
        if (!isHtml || bytes.IsEmpty)
        {
            return bytes;
        }

        // Only after a flush, or between streamed components, is a write known to start outside any tag.
        var isOutsideTags = isAfterFlush || bytes.Span.StartsWith("<blazor-ssr"u8);
        isAfterFlush = false;
        var late = isOutsideTags ? LateStyles.Take(page) : null;
        fragment?.ExpectMore(late is not null);
        bytes = Prepend(late, bytes);
        if (!IsHolding || held is null)
        {
            return WithRules(bytes);
        }

        held.Write(bytes.Span);
        FillComment(held);
        if (Held.Length > CriticalLinks.LargestPage)
        {
            links?.NoteTooLarge();
            links = null;
        }

        return links is null && !WaitsForHead ? WithRules(Release()) : default;
    }

    /// <summary>The bytes that must follow the endpoint's last.</summary>
    public ReadOnlyMemory<byte> Finish()
    {
        Begin([], mayHold: false);
        var late = isHtml ? LateStyles.Take(page) : null;
        var bytes = WithRules(Release());
        var end = late + fragment?.AtEnd();
        fragment = null;
        return end.Length == 0 ? bytes : (byte[])[.. bytes.Span, .. Encode(end)];
    }

    // Other markup of unknown length may be a stream, which must not wait.
    private bool MayHaveLinks(ReadOnlySpan<byte> first) =>
        Head.Slot is not null || HasKnownLength || DocumentStart.MayBe(first);

    private bool IsDocument(ReadOnlySpan<byte> first) =>
        DocumentStart.Is(first)
        || (page.Site.IsDevelopment && page.Context.Request.Headers["Sec-Fetch-Dest"] == "document");

    private ReadOnlyMemory<byte> Prepend(string? text, ReadOnlyMemory<byte> bytes) =>
        text is null ? bytes : (byte[])[.. Encode(text), .. bytes.Span];

    // A script is given each part's rules ahead of it.
    private ReadOnlyMemory<byte> WithRules(ReadOnlyMemory<byte> bytes)
    {
        if (fragment is null || bytes.IsEmpty)
        {
            return bytes;
        }

        var comment = isBetweenTags ? fragment.BeforePart() : null;
        var text = bytes.Span.TrimEnd(" \t\r\n"u8);
        isBetweenTags = text.IsEmpty ? isBetweenTags : text[^1] == '>';
        return Prepend(comment, bytes);
    }

    // Puts a component's styles where its comment stands, once that has come.
    private void FillComment(PooledBytes buffer)
    {
        if (Head.IsWritten || Head.Slot is not { Comment: { } text } slot)
        {
            return;
        }

        var comment = Encode(text);
        if (buffer.Written.Span.IndexOf(comment) is var index and >= 0)
        {
            buffer.Replace(index, comment.Length, Encode(slot.ToHtml(page.Encoder)));
        }
    }

    private ReadOnlyMemory<byte> Release()
    {
        var bytes = IsHolding ? Held : default;
        IsHolding = false;
        links = null;
        PrepareHeaders();
        return bytes;
    }

    private byte[] Encode(string text) =>
        (Response.GetTypedHeaders().ContentType?.Encoding ?? Encoding.UTF8).GetBytes(text);
}
