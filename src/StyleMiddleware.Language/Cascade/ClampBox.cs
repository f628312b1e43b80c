using StyleMiddleware.Language.Properties;

namespace StyleMiddleware.Language.Cascade;

/// <summary>
/// The rule without which the prefixed <c>line-clamp</c> does nothing. It has no specificity, so it never shows an
/// element that its own style hides.
/// </summary>
internal static class ClampBox
{
    private const string Property = "line-clamp";
    private const string Block = "{display:-webkit-box;-webkit-box-orient:vertical;overflow:hidden}";

    /// <summary>The rule to nest in a block that clamps lines.</summary>
    public static string Nested { get; } = Around("&");

    /// <summary>A keyword clamps nothing, but a function may give a number.</summary>
    public static bool IsNeededBy(string property, string value) =>
        property == Property
        && Prefixes.MayBeNeededBy(property)
        && (!char.IsLetter(value.FirstOrDefault()) || value.Contains("("));

    /// <summary>Null if the declaration clamps no lines.</summary>
    public static string? For(Declaration declaration, string className)
    {
        if (!IsNeededBy(declaration.Property.Name, declaration.Values[declaration.Values.Count - 1]))
        {
            return null;
        }

        // A pseudo-element cannot stand inside :where().
        var selector = declaration.Selector;
        return selector.PseudoElement.Length == 0
            ? Around(selector.Text.Replace(Placeholder.Self, "." + className))
            : selector.Text.Replace(Placeholder.Self, $":where(.{className})") + Block;
    }

    private static string Around(string selector) => $":where({selector}:not([hidden])){Block}";
}
