using System.Text;

namespace StyleMiddleware.Pages;

/// <summary>Tells a document from a fragment by a response's first bytes.</summary>
internal static class DocumentStart
{
    public static bool Is(ReadOnlySpan<byte> first)
    {
        var start = Encoding.UTF8.GetString(first[..Math.Min(first.Length, 256)]).TrimStart('\uFEFF').TrimStart();
        return start.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase)
            || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase);
    }
}
