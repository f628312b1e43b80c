using System.Buffers;
using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using StyleMiddleware.Delivery;
using StyleMiddleware.TagHelpers;

namespace StyleMiddleware.Views;

/// <summary>
/// Copies a page's body with its templates run, so that the head hears of their styles. That takes a walk over all of
/// its small pieces, so the walk also joins them, which spares Razor two of its own. Every row of the benchmark's
/// "shapes" with a loop is slower without that.
/// </summary>
internal sealed class JoinedBody(Page page) : TextWriter, IHtmlContentBuilder
{
    // Few and large, since the pool keeps only some of each size.
    private const int PooledLength = 64 << 10;
    private const int OwnLength = 4 << 10;

    private static readonly Assembly Razor = typeof(HelperResult).Assembly;
    private static readonly Assembly ViewFeatures = typeof(TagBuilder).Assembly;

    // Pooled buffers are held until the response ends, and one request may render any number of other documents.
    private readonly bool usesPool = page.CanCarryDocument && !page.Head.IsBodyComplete;
    private readonly List<char[]> buffers = [];
    private bool isReturned;
    private char[] current = [];
    private int start;
    private int end;

    public override Encoding Encoding => Encoding.Unicode;

    private HtmlContentBuilder Pieces { get; } = new();

    private HtmlEncoder Encoder => field ??= page.Encoder;

    /// <summary>The result can be written until the response has ended.</summary>
    public static IHtmlContent Of(IHtmlContentContainer content, Page page)
    {
        var body = new JoinedBody(page);
        content.CopyTo(body);
        body.EndPiece();
        if (body.buffers.Count > 0)
        {
            page.Context.Response.RegisterForDispose(body);
        }

        return body.Pieces;
    }

    public IHtmlContentBuilder AppendHtml(string? encoded)
    {
        if (encoded?.Length > PooledLength)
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
        Encoder.Encode(this, unencoded ?? "");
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
            ValidationSummaryTagHelper.Mend(element, page);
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
        if (buffer.Length > current.Length - end)
        {
            EndPiece();
            current = NewBuffer(buffer.Length);
            start = end = 0;
        }

        buffer.CopyTo(current.AsSpan(end));
        end += buffer.Length;
    }

    public IHtmlContentBuilder Clear() => throw new NotSupportedException();

    public void CopyTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    public void MoveTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        isReturned = true;
        buffers.ForEach(used => ArrayPool<char>.Shared.Return(used));
        buffers.Clear();
        base.Dispose(disposing);
    }

    private char[] NewBuffer(int least)
    {
        if (!usesPool || least > PooledLength)
        {
            return new char[Math.Max(OwnLength, least)];
        }

        buffers.Add(ArrayPool<char>.Shared.Rent(PooledLength));
        return buffers[^1];
    }

    private void EndPiece()
    {
        if (end > start)
        {
            Pieces.AppendHtml(new Piece(this, current, start, end - start));
            start = end;
        }
    }

    // Razor passes asynchronous content straight on, and first copies any other into small buffers of its own.
    private sealed class Piece(JoinedBody owner, char[] text, int start, int length) : IHtmlAsyncContent
    {
        // After the response, the buffer may hold another request's page.
        private char[] Text => owner.isReturned ? throw new ObjectDisposedException(nameof(JoinedBody)) : text;

        public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(Text, start, length);

        public ValueTask WriteToAsync(TextWriter writer) => new(writer.WriteAsync(Text, start, length));
    }
}
