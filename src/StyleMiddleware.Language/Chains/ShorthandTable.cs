namespace StyleMiddleware.Language.Chains;

/// <summary>
/// What each shorthand means, for the build and the running app alike.
/// </summary>
internal static class ShorthandTable
{
    public const string Namespace = "StyleMiddleware.Shorthands";

    public const string ThemingNamespace = "StyleMiddleware.Chains.Theming";

    /// <summary>
    /// The class of each step that the build imports, where the project has none of that name. Released sites import
    /// <see cref="Namespace"/>, so C# could prefer a new step there to their own.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Imported { get; } =
        new Dictionary<string, string>
        {
            [TypographyToken.Step] = $"{ThemingNamespace}.TypographyStep",
            [ThemeCondition.Step] = $"{ThemingNamespace}.AxisStep",
        };

    /// <summary>The steps that set properties. Their CSS gives class names, so it must not change.</summary>
    public static IReadOnlyDictionary<string, ShorthandPart[]> Declarations { get; } =
        new Dictionary<string, ShorthandPart[]>
        {
            ["MinW"] = [Takes("min-width", NumberForm.Pixels)],
            ["MaxW"] = [Takes("max-width", NumberForm.Pixels)],
            ["MinH"] = [Takes("min-height", NumberForm.Pixels)],
            ["MaxH"] = [Takes("max-height", NumberForm.Pixels)],
            ["Square"] = [Takes("width", NumberForm.Pixels), Takes("height", NumberForm.Pixels)],
            ["GapX"] = [Takes("column-gap", NumberForm.Steps)],
            ["GapY"] = [Takes("row-gap", NumberForm.Steps)],
            ["Ps"] = [Takes("padding-inline-start", NumberForm.Steps)],
            ["Pe"] = [Takes("padding-inline-end", NumberForm.Steps)],
            ["Ms"] = [Takes("margin-inline-start", NumberForm.Steps)],
            ["Me"] = [Takes("margin-inline-end", NumberForm.Steps)],
            ["GridCols"] = [Takes("grid-template-columns", NumberForm.Columns)],
            ["Truncate"] = [new("overflow", "hidden"), new("text-overflow", "ellipsis"), new("white-space", "nowrap")],
            ["Clamp"] =
            [
                new("overflow", "hidden"),
                new("display", "-webkit-box"),
                new("-webkit-box-orient", "vertical"),
                Takes("-webkit-line-clamp", NumberForm.Plain),
            ],
            [TypographyToken.Step] =
            [
                .. TypographyToken.Properties.Select(property =>
                    Takes(property, NumberForm.Plain) with
                    {
                        ReadsPart = true,
                    }
                ),
            ],
            ["SrOnly"] =
            [
                new("position", "absolute"),
                new("width", "1px"),
                new("height", "1px"),
                new("margin", "-1px"),
                new("padding", "0"),
                new("border-width", "0"),
                new("overflow", "hidden"),
                new("clip-path", "inset(50%)"),
                new("white-space", "nowrap"),
            ],
        };

    /// <summary>The selector or at-rule of each step that nests a style.</summary>
    public static IReadOnlyDictionary<string, string> Heads { get; } =
        new Dictionary<string, string>
        {
            ["Print"] = "@media print",
            ["MotionSafe"] = "@media (prefers-reduced-motion: no-preference)",
            ["MotionReduce"] = "@media (prefers-reduced-motion: reduce)",
            ["BelowSm"] = "@media not (--sm)",
            ["BelowMd"] = "@media not (--md)",
            ["BelowLg"] = "@media not (--lg)",
            ["BelowXl"] = "@media not (--xl)",
            ["BelowXxl"] = "@media not (--2xl)",
            ["FirstChild"] = "&:first-child",
            ["LastChild"] = "&:last-child",
            ["Odd"] = "&:nth-child(odd)",
            ["Even"] = "&:nth-child(even)",
            ["Children"] = "& > *",
            ["Invalid"] = "&:invalid",
            ["Rtl"] = "&:dir(rtl)",
        };

    public static bool Has(string name) =>
        Declarations.ContainsKey(name) || Heads.ContainsKey(name) || name == ThemeCondition.Step;

    private static ShorthandPart Takes(string property, NumberForm form) => new(property, Value: null, form);
}

/// <summary>One declaration of a shorthand.</summary>
/// <param name="Property">What it sets.</param>
/// <param name="Value">Its CSS; null if it takes the step's argument.</param>
/// <param name="Form">What a number means to it.</param>
internal sealed record ShorthandPart(string Property, string? Value, NumberForm Form = NumberForm.Plain)
{
    /// <summary>Whether the argument is a typography token, of which it takes the part for its property.</summary>
    public bool ReadsPart { get; init; }
}
