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
/// A stretch of a <see cref="JoinedBody"/>, in UTF-8. Razor passes asynchronous content straight on, and first copies any
/// other into small buffers of its own.
/// </summary>
internal sealed class JoinedPiece(JoinedBody owner, ReadOnlyMemory<byte> bytes) : IHtmlAsyncContent
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    // No public API says where a view's writer leads. Without these fields, every piece is written as text.
    private static readonly FieldInfo? InnerWriter = typeof(TagBuilder)
        .Assembly.GetType("Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers.PagedBufferedTextWriter")
        ?.GetField("_inner", Private);
    private static readonly FieldInfo? InnerStream = typeof(HttpResponseStreamWriter).GetField("_stream", Private);

    // After the response, the buffer may hold another request's page.
    private ReadOnlyMemory<byte> Bytes =>
        owner.IsReturned ? throw new ObjectDisposedException(nameof(JoinedBody)) : bytes;

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(Encoding.UTF8.GetString(Bytes.Span));

    // Going past Razor's writer spares a long piece a copy, its encoding, and a flush for each 16 kB. The benchmark's
    // elements that are written out, and its table of constant text, need that. A short piece would only add a flush.
    public async ValueTask WriteToAsync(TextWriter writer)
    {
        if (bytes.Length >= EditedBody.FullWrite && ResponseBehind(writer) is var (text, body))
        {
            await writer.FlushAsync();
            await body.WriteAfterAsync(text, Bytes);
            return;
        }

        var chars = ArrayPool<char>.Shared.Rent(bytes.Length);
        await writer.WriteAsync(chars, 0, Encoding.UTF8.GetChars(Bytes.Span, chars));
        ArrayPool<char>.Shared.Return(chars);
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
