using System.Buffers;
using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.WebUtilities;
using StyleMiddleware.Responses;

namespace StyleMiddleware.Layouts;

/// <summary>
/// A stretch of a <see cref="JoinedBody"/>. Razor passes asynchronous content straight on, and first copies any
/// other into small buffers of its own.
/// </summary>
internal sealed class JoinedPiece(JoinedBody owner, ArraySegment<char> text) : IHtmlAsyncContent
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    // No public API says where a view's writer leads. Without these fields, every piece is written as text.
    private static readonly FieldInfo? InnerWriter = typeof(TagBuilder)
        .Assembly.GetType("Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers.PagedBufferedTextWriter")
        ?.GetField("_inner", Private);
    private static readonly FieldInfo? InnerStream = typeof(HttpResponseStreamWriter).GetField("_stream", Private);

    // After the response, the buffer may hold another request's page.
    private char[] Buffer =>
        !owner.IsReturned && text.Array is { } array ? array : throw new ObjectDisposedException(nameof(JoinedBody));

    // Only Razor's own encoder can join the halves of a surrogate pair.
    private bool CutsPair => char.IsLowSurrogate(text[0]) || char.IsHighSurrogate(text[^1]);

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(Buffer, text.Offset, text.Count);

    // Going past Razor's writer spares a long piece a copy, and a flush for each 16 kB. The benchmark's elements that are
    // written out, and its table of constant text, need that. A short piece would only add a flush.
    public ValueTask WriteToAsync(TextWriter writer) =>
        text.Count >= EditedBody.FullWrite && !CutsPair && ResponseBehind(writer) is var (inner, body)
            ? WritePastAsync(writer, inner, body)
            : new(writer.WriteAsync(Buffer, text.Offset, text.Count));

    private async ValueTask WritePastAsync(TextWriter writer, TextWriter inner, EditedBody body)
    {
        await writer.FlushAsync();
        var bytes = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetMaxByteCount(text.Count));
        var length = Encoding.UTF8.GetBytes(Buffer, text.Offset, text.Count, bytes, 0);
        await body.WriteAfterAsync(inner, bytes.AsMemory(0, length));
        ArrayPool<byte>.Shared.Return(bytes);
    }

    // Null for a view that is rendered to a string, in another encoding, or through a writer or stream of the app's.
    private static (TextWriter Text, EditedBody Body)? ResponseBehind(TextWriter writer) =>
        writer.GetType() == InnerWriter?.DeclaringType
        && InnerWriter.GetValue(writer) is TextWriter { Encoding: UTF8Encoding } text
        && text.GetType() == typeof(HttpResponseStreamWriter)
        && InnerStream?.GetValue(text) is EditedBody body
            ? (text, body)
            : null;
}
