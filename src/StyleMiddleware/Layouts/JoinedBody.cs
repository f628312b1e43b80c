using System.Buffers;
using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using StyleMiddleware.Heads;
using StyleMiddleware.TagHelpers;

namespace StyleMiddleware.Layouts;

/// <summary>
/// Copies a page's body with its templates run, so that the head hears of their styles. That takes a walk over all of
/// its small pieces, so the walk also joins them, which spares Razor two walks of its own. Every row of the
/// benchmark's "shapes" with a loop is slower without that.
/// </summary>
internal sealed class JoinedBody(PageHead head) : TextWriter, IHtmlContentBuilder
{
    // Without the pool, the benchmark's "table of 1,000 cells" serves a quarter fewer requests. Its buffers are few and
    // large, since it keeps only some of each size.
    private const int PooledLength = 128 << 10;
    private const int OwnLength = 4 << 10;

    // Past this, a page keeps its strings as Razor would, since a copy of each use could take far more memory.
    private const int MostJoined = 3 * PooledLength;

    private static readonly Assembly Razor = typeof(HelperResult).Assembly;
    private static readonly Assembly ViewFeatures = typeof(TagBuilder).Assembly;

    // Pooled buffers are held until the response ends, and one request may render any number of other documents.
    private readonly bool usesPool = head.Page.CanCarryDocument && !head.IsBodyComplete;
    private readonly List<char[]> buffers = [];
    private int filled;
    private char[] current = [];
    private int start;
    private int end;

    public override Encoding Encoding => Encoding.Unicode;

    public bool IsReturned { get; private set; }

    private HtmlContentBuilder Pieces { get; } = new();

    private HtmlEncoder Encoder => field ??= head.Page.Encoder;

    /// <summary>The result can be written until the response has ended.</summary>
    public static IHtmlContent Of(IHtmlContentContainer content, PageHead head)
    {
        var body = new JoinedBody(head);
        content.CopyTo(body);
        body.EndPiece();
        if (body.buffers.Count > 0)
        {
            head.Page.Context.Response.RegisterForDispose(body);
        }

        return body.Pieces;
    }

    public IHtmlContentBuilder AppendHtml(string? encoded)
    {
        if (encoded?.Length > PooledLength || filled >= MostJoined)
        {
            EndPiece();
            Pieces.AppendHtml(encoded);
        }
        else
        {
            Write(encoded.AsSpan());
        }

        return this;
    }

    public IHtmlContentBuilder Append(string? unencoded)
    {
        if (filled >= MostJoined)
        {
            EndPiece();
            Pieces.Append(unencoded);
        }
        else
        {
            Encoder.Encode(this, unencoded ?? "");
        }

        return this;
    }

    public IHtmlContentBuilder AppendHtml(IHtmlContent content)
    {
        if (content is HtmlString html)
        {
            return AppendHtml(html.Value);
        }

        if (content is TagBuilder element)
        {
            ValidationSummaryTagHelper.Mend(element, head.Tags.Security, Encoder);
        }

        // A component, or the app's own kind of content, may have to be written at its time.
        if (
            content is not IHtmlAsyncContent
            && content.GetType().Assembly is var from
            && (from == Razor || from == ViewFeatures)
        )
        {
            content.WriteTo(this, Encoder);
            return this;
        }

        EndPiece();
        Pieces.AppendHtml(content);
        return this;
    }

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        if (buffer.TryCopyTo(current.AsSpan(end)))
        {
            end += buffer.Length;
        }
        else
        {
            WriteAcrossBuffers(buffer);
        }
    }

    public IHtmlContentBuilder Clear() => throw new NotSupportedException();

    public void CopyTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    public void MoveTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        IsReturned = true;
        buffers.ForEach(used => ArrayPool<char>.Shared.Return(used));
        buffers.Clear();
        base.Dispose(disposing);
    }

    private void WriteAcrossBuffers(ReadOnlySpan<char> text)
    {
        while (text.Length > current.Length - end)
        {
            var room = current.Length - end;
            Write(text[..room]);
            text = text[room..];
            EndPiece();
            filled += current.Length;
            current = NewBuffer();
            start = end = 0;
        }

        Write(text);
    }

    private char[] NewBuffer()
    {
        if (!usesPool)
        {
            return new char[OwnLength];
        }

        buffers.Add(ArrayPool<char>.Shared.Rent(PooledLength));
        return buffers[^1];
    }

    private void EndPiece()
    {
        if (end > start)
        {
            Pieces.AppendHtml(new JoinedPiece(this, new(current, start, end - start)));
            start = end;
        }
    }
}
