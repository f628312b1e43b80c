using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Decides what is added to an endpoint's response: our headers before the first write, and styles where a flush has
/// split the page and at its end. All else passes straight through.
/// </summary>
internal sealed class PageBody(Page page)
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

    // Kept back only while the headers or the head cannot be finished yet.
    private ArrayBufferWriter<byte>? held;

    public bool IsHolding => held is not null;

    /// <summary>Whether our comments have places in the body, so that all of it must pass through here.</summary>
    public bool HasComments => fragment is not null;

    /// <summary>False once the response is known to be something else.</summary>
    public bool MayBeHtml => hasBegun ? isHtml : Response.ContentType is null || page.IsMarkup;

    private HttpResponse Response => page.Context.Response;

    private PageHead Head => page.Head;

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
        if (fragment is not null || Head.Slot is not null)
        {
            Response.ContentLength = null;
        }
    }

    public void Begin(ReadOnlySpan<byte> first, bool mayHold)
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

        var mustWait = Head.Slot is { } slot && (slot.Comment is not null || WaitsForHashes);
        if (mustWait && mayHold)
        {
            held = new ArrayBufferWriter<byte>();
        }
        else
        {
            PrepareHeaders();
        }
    }

    public bool MayFlush()
    {
        Begin([], mayHold: true);
        isAfterFlush = true;
        return held is null;
    }

    /// <summary>The bytes to write in place of <paramref name="bytes"/>, unless they are being held.</summary>
    public ReadOnlyMemory<byte> Pass(ReadOnlyMemory<byte> bytes)
    {
        Begin(bytes.Span, mayHold: true);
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
        if (held is null)
        {
            return WithRules(bytes);
        }

        held.Write(bytes.Span);
        FillComment(held);
        return Head.IsWritten && !WaitsForHashes ? WithRules(Release()) : default;
    }

    /// <summary>The bytes that must follow the endpoint's last.</summary>
    public byte[] Finish()
    {
        Begin([], mayHold: false);
        if (!isHtml)
        {
            return [];
        }

        var late = LateStyles.Take(page);
        var bytes = WithRules(Release());
        var end = late + fragment?.AtEnd();
        fragment = null;
        return bytes.IsEmpty && end.Length == 0 ? [] : [.. bytes.Span, .. Encode(end)];
    }

    private bool IsDocument(ReadOnlySpan<byte> first)
    {
        var start = Encoding.UTF8.GetString(first[..Math.Min(first.Length, 256)]).TrimStart('\uFEFF').TrimStart();
        return start.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase)
            || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
            || (page.Site.IsDevelopment && page.Context.Request.Headers["Sec-Fetch-Dest"] == "document");
    }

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
    private void FillComment(ArrayBufferWriter<byte> buffer)
    {
        if (Head.IsWritten || Head.Slot is not { Comment: { } text } slot)
        {
            return;
        }

        var comment = Encode(text);
        var html = buffer.WrittenSpan;
        var index = html.IndexOf(comment);
        if (index >= 0)
        {
            byte[] filled =
            [
                .. html[..index],
                .. Encode(slot.ToHtml(page.Encoder)),
                .. html[(index + comment.Length)..],
            ];
            buffer.ResetWrittenCount();
            buffer.Write(filled);
        }
    }

    private ReadOnlyMemory<byte> Release()
    {
        var bytes = held?.WrittenMemory ?? default;
        held = null;
        PrepareHeaders();
        return bytes;
    }

    private byte[] Encode(string text) =>
        (Response.GetTypedHeaders().ContentType?.Encoding ?? Encoding.UTF8).GetBytes(text);
}
