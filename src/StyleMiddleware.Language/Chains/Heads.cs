namespace StyleMiddleware.Language.Chains;

/// <summary>The selector or at-rule of each step that nests a style, by the step's name.</summary>
internal static class Heads
{
    public static IReadOnlyDictionary<string, string> Fixed { get; } =
        new Dictionary<string, string>
        {
            ["Hover"] = "&:hover",
            ["Focus"] = "&:focus",
            ["FocusVisible"] = "&:focus-visible",
            ["FocusWithin"] = "&:focus-within",
            ["Active"] = "&:active",
            ["Disabled"] = "&:disabled",
            ["Checked"] = "&:checked",
            ["Before"] = "&::before",
            ["After"] = "&::after",
            ["Placeholder"] = "&::placeholder",
            ["Sm"] = "@media (--sm)",
            ["Md"] = "@media (--md)",
            ["Lg"] = "@media (--lg)",
            ["Xl"] = "@media (--xl)",
            ["Xxl"] = "@media (--2xl)",
        };

    /// <summary>For each relation, the pieces of its selector. The marker and its state go between each two.</summary>
    public static IReadOnlyDictionary<string, string[]> Relations { get; } =
        new Dictionary<string, string[]>
        {
            ["WhenAncestor"] = ["", " &"],
            ["WhenDescendant"] = ["&:has(", ")"],
            ["WhenSibling"] = ["", " ~ &, &:has(~ ", ")"],
        };
}
