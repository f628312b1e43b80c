namespace StyleMiddleware.Language.Selectors;

/// <summary>One complex selector of a style, with the facts that composition needs.</summary>
/// <param name="Text">The selector, with <see cref="Placeholder.Self"/> where the style's class goes.</param>
/// <param name="Specificity">Ids, classes and types packed in one number that compares as specificity does.</param>
/// <param name="PseudoElement">
/// The pseudo-elements that it ends in, without their arguments; empty for the element.
/// </param>
/// <param name="Reaches">Whether it styles some other element than the one that carries the class.</param>
internal sealed record Selector(string Text, long Specificity, string PseudoElement, bool Reaches)
{
    public const long Type = 1;
    public const long Class = 1L << 20;
    public const long Id = 1L << 40;

    // The order in which people write states. A sheet in the same order needs to fuse less.
    private static readonly string[] States =
    [
        ":link",
        ":visited",
        ":hover",
        ":focus-within",
        ":focus",
        ":focus-visible",
        ":active",
        ":checked",
        ":disabled",
    ];

    public static Selector Self { get; } = new(Placeholder.Self, Class, "", false);

    public int StateRank { get; } = Array.FindLastIndex(States, Text.Contains);

    public bool CanHitSameBoxAs(Selector other) =>
        PseudoElement == other.PseudoElement
        || MayBeAlias(PseudoElement, other.PseudoElement)
        || MayBeAlias(other.PseudoElement, PseudoElement);

    // ::-webkit-input-placeholder is ::placeholder, and browsers keep no list of such pairs.
    private static bool MayBeAlias(string prefixed, string other)
    {
        var hasNoAlias = other is "" or "::before" or "::after";
        return !hasNoAlias && IsPrefixed(prefixed) && !IsPrefixed(other);
    }

    private static bool IsPrefixed(string pseudoElement) => pseudoElement.StartsWith("::-", StringComparison.Ordinal);
}
