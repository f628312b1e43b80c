namespace StyleMiddleware.Views;

/// <summary>Facts about HTML elements, by name in any case.</summary>
internal static class Elements
{
    private static readonly HashSet<string> Void = new(
        ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly HashSet<string> Routed = new(
        ["a", "button", "form", "img", "input", "label", "select", "textarea"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsVoid(string tag) => Void.Contains(tag);

    /// <summary>The name in lower case, if the framework's tag helpers work on that element.</summary>
    public static string? FindRouted(string tag) => Routed.TryGetValue(tag, out var name) ? name : null;

    public static bool HoldsCode(string tag) => tag.ToLowerInvariant() is "script" or "style";

    public static bool IsName(string tag) =>
        char.IsAsciiLetter(tag.FirstOrDefault()) && tag.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');
}
