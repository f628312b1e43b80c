namespace StyleMiddleware.Language;

internal static class CssIsolation
{
    private static readonly HashSet<string> Unscoped = new(
        ["head", "meta", "title", "link", "base", "script", "style", "html"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Whether Razor gives an element of this name its view's <c>b-…</c> attribute.</summary>
    public static bool AppliesTo(string tagName) => !Unscoped.Contains(tagName);
}
