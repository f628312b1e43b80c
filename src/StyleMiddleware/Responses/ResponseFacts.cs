using System.Text;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Responses;

/// <summary>What a response's headers say of its body.</summary>
internal static class ResponseFacts
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static bool IsHtml(this HttpResponse response) =>
        response.ContentType?.StartsWith("text/html", AnyCase) == true;

    /// <summary>Whether it is HTML, or Turbo's wrapping of it.</summary>
    public static bool IsMarkup(this HttpResponse response) =>
        response.ContentType is ['t' or 'T', ..] type
        && (type.StartsWith("text/html", AnyCase) || type.StartsWith("text/vnd.turbo-stream.html", AnyCase));

    /// <summary>Whether it is SVG, XHTML or other XML, in any of which a browser runs scripts.</summary>
    public static bool IsXml(this HttpResponse response)
    {
        var type = response.ContentType.AsSpan();
        type = type[..(type.IndexOf(';') is var end and >= 0 ? end : type.Length)].TrimEnd();
        return type.EndsWith("+xml", AnyCase) || type.EndsWith("/xml", AnyCase);
    }

    public static bool SaysItIsUtf8(this HttpResponse response) =>
        response.ContentType?.Contains("utf-8", AnyCase) == true;

    public static Encoding TextEncoding(this HttpResponse response) =>
        (response.SaysItIsUtf8() ? null : response.GetTypedHeaders().ContentType?.Encoding) ?? Encoding.UTF8;

    /// <summary>
    /// Whether its body is whole, not compressed, and not a file's: one to be saved, or one whose parts can be asked
    /// for, and must agree with it.
    /// </summary>
    public static bool HasChangeableBody(this HttpResponse response) =>
        response is { StatusCode: not (204 or 205 or 206 or 304), Headers: var headers }
        && headers.ContentEncoding.ToString() is "" or "identity"
        && headers.AcceptRanges.ToString() is "" or "none"
        && !headers.ContentDisposition.ToString().StartsWith("attachment", AnyCase);
}
