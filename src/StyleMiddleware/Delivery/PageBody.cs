using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Decides what is added to an endpoint's response: our headers before the first write, and styles where a flush has
/// split the page and at its end. All else passes straight through.
/// </summary>
internal sealed class PageBody(PageStyles page)
{
    private bool hasBegun;
    private bool isHtml;
    private bool hasHeaders;
    private bool isAfterFlush;
    private Audience? fragment;

    // Kept back only while the headers or the head cannot be finished yet.
    private ArrayBufferWriter<byte>? held;

    public bool IsHolding => held is not null;

    private HttpResponse Response => page.Context.Response;

    public void PrepareHeaders()
    {
        if (hasHeaders || Response.HasStarted)
        {
            return;
        }

        hasHeaders = true;
        page.Security.AddHeader();
        fragment = IsPlainHtml() ? FragmentStyles.AudienceOf(page) : null;
        if (fragment is not null)
        {
            Response.Headers[FragmentStyles.Header] = "1";
        }

        if (fragment is not null || page.Slot is not null)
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

        isHtml = page.IsHtml;
        if (
            isHtml
            && page.Slot is null
            && page.HasUsedAny
            && (
                StartsDocument(first)
                || (page.Site.IsDevelopment && page.Context.Request.Headers["Sec-Fetch-Dest"] == "document")
            )
        )
        {
            throw new InvalidOperationException(
                "This page uses atomic styles, but has nowhere to put them. Give its layout a <head> or an <atomic-styles />, "
                    + "with '@addTagHelper *, StyleMiddleware' in a _ViewImports.cshtml that covers the layout. In a Razor component, add <AtomicStylesHead />."
            );
        }

        hasBegun = true;
        if (isHtml && mayHold && page.Slot is { } slot && (slot.Comment is not null || WaitsForHashes()))
        {
            held = new ArrayBufferWriter<byte>();
        }
        else if (isHtml)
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
        if ((isAfterFlush || bytes.Span.StartsWith("<blazor-ssr"u8)) && LateStyles.Take(page) is { } late)
        {
            bytes = (byte[])[.. Encode(late), .. bytes.Span];
        }

        isAfterFlush = false;
        if (held is null)
        {
            return bytes;
        }

        held.Write(bytes.Span);
        if (
            page.Delivered is null
            && page.Slot is { Comment: { } comment } slot
            && held.WrittenSpan.IndexOf(Encode(comment)) is >= 0 and var index
        )
        {
            byte[] filled =
            [
                .. held.WrittenSpan[..index],
                .. Encode(slot.ToHtml(page.Encoder)),
                .. held.WrittenSpan[(index + Encode(comment).Length)..],
            ];
            held.ResetWrittenCount();
            held.Write(filled);
        }

        return page.Delivered is null || WaitsForHashes() ? default : Release();
    }

    /// <summary>The bytes that must follow the endpoint's last.</summary>
    public byte[] Finish()
    {
        if (!(hasBegun ? isHtml : hasHeaders))
        {
            return [];
        }

        var late = LateStyles.Take(page);
        var bytes = Release();
        var end = late + (fragment is { } audience ? FragmentStyles.Comment(page, audience) : null);
        fragment = null;
        return bytes.IsEmpty && end.Length == 0 ? [] : [.. bytes.Span, .. Encode(end)];
    }

    private static bool StartsDocument(ReadOnlySpan<byte> bytes) =>
        Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 256)]).TrimStart('\uFEFF').TrimStart() is var start
        && (
            start.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase)
            || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
        );

    // Whether text can be added to the body: it is not compressed, not a range of a file, and may have a body at all.
    private bool IsPlainHtml() =>
        Response.StatusCode is not (204 or 205 or 206 or 304)
        && Response.Headers.ContentEncoding.Count == 0
        && Response.Headers.ETag.Count == 0
        && !HttpMethods.IsHead(page.Context.Request.Method);

    // The policy of a cached page lists the hashes of blocks that are still to come. The cache keeps the whole body anyway.
    private bool WaitsForHashes() => page.Security.NeedsHashes && !(page.Delivered is not null && page.IsBodyComplete);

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
