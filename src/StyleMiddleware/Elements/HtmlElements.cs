using System.Collections.Frozen;

namespace StyleMiddleware.Elements;

/// <summary>Facts about HTML elements, by name in any case.</summary>
internal static class HtmlElements
{
    private static readonly FrozenSet<string> Void = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"]
    );

    private static readonly FrozenSet<string> Routed = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ["a", "button", "form", "img", "input", "label", "select", "textarea"]
    );

    public static bool IsVoid(string tag) => Void.Contains(tag);

    /// <summary>The name in lower case, if the framework's tag helpers work on that element.</summary>
    public static string? FindRouted(string tag) => Routed.TryGetValue(tag, out var name) ? name : null;
}
