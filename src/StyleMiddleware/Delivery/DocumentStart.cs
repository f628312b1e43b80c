using System.Text;

namespace StyleMiddleware.Delivery;

/// <summary>Tells a document from a fragment by a response's first bytes.</summary>
internal static class DocumentStart
{
    public static bool Is(ReadOnlySpan<byte> first) => IsDocument(TextOf(first));

    /// <summary>A licence, or much white space, may stand before the doctype.</summary>
    public static bool MayBe(ReadOnlySpan<byte> first) =>
        !first.IsEmpty && TextOf(first) is var start && (start is "" or ['<', '!' or '?', ..] || IsDocument(start));

    private static bool IsDocument(string start) =>
        start.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase)
        || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase);

    private static string TextOf(ReadOnlySpan<byte> first) =>
        Encoding.UTF8.GetString(first[..Math.Min(first.Length, 256)]).TrimStart('\uFEFF').TrimStart();
}
