namespace StyleMiddleware.Benchmarks;

/// <summary>
/// A seeded style of three to six declarations from a design scale, in forms that StyleX can express too.
/// </summary>
internal sealed record SmallStyle((string Property, string Value, string Condition, string Other)[] Declarations)
{
    private static readonly string[] Lengths =
    [
        "0",
        "2px",
        "4px",
        "8px",
        "12px",
        "16px",
        "24px",
        "32px",
        "48px",
        "64px",
    ];
    private static readonly string[] Colors =
    [
        .. Enumerable.Range(1, 24).Select(i => $"#{i * 0x9e3779 % 0x1000000:x6}"),
    ];
    private static readonly string[] Conditions =
    [
        ":hover",
        ":focus",
        "@media (min-width: 768px)",
        "@media (min-width: 1024px)",
    ];

    private static readonly string[] ManyConditions =
    [
        .. Conditions,
        ":active",
        ":focus-visible",
        ":disabled",
        "@media (min-width: 640px)",
        "@media (min-width: 1280px)",
    ];

    private static readonly (string Name, string[] Values)[] Properties =
    [
        ("padding-top", Lengths),
        ("padding-left", Lengths),
        ("margin-top", Lengths),
        ("margin-bottom", Lengths),
        ("gap", Lengths),
        ("border-radius", Lengths),
        ("width", Lengths),
        ("height", Lengths),
        ("color", Colors),
        ("background-color", Colors),
        ("border-color", Colors),
        ("font-size", ["0.75rem", "1rem", "1.25rem", "2rem"]),
        ("font-weight", ["400", "500", "700"]),
        ("display", ["flex", "grid", "block", "none"]),
        ("align-items", ["center", "start", "end"]),
        ("opacity", ["0.5", "0.8", "1"]),
    ];

    public string Css =>
        string.Concat(
            Declarations.Select(d =>
                $"{d.Property}: {d.Value}; "
                + (
                    d.Condition is null
                        ? ""
                        : $"{(d.Condition[0] == ':' ? "&" : "")}{d.Condition} {{ {d.Property}: {d.Other}; }} "
                )
            )
        );

    public Dictionary<string, object> StyleX =>
        Declarations.ToDictionary(
            d =>
                string.Concat(
                    d.Property.Split('-')
                        .Select((word, i) => i == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..])
                ),
            d =>
                d.Condition is null
                    ? d.Value
                    : (object)new Dictionary<string, string> { ["default"] = d.Value, [d.Condition] = d.Other }
        );

    /// <summary>A fifth of their declarations have another value in a state or at a width.</summary>
    public static SmallStyle[] Many(int count) => Many(count, Conditions, oneIn: 5);

    /// <summary>Half of them have, in more states and at more widths.</summary>
    public static SmallStyle[] WithManyConditions(int count) => Many(count, ManyConditions, oneIn: 2);

    private static SmallStyle[] Many(int count, string[] conditions, int oneIn)
    {
        var random = new Random(5);
        string Pick(string[] values) => values[random.Next(values.Length)];
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => new SmallStyle([
                    .. Properties
                        .OrderBy(_ => random.Next())
                        .Take(random.Next(3, 7))
                        .Select(p =>
                            (p.Name, Pick(p.Values), random.Next(oneIn) == 0 ? Pick(conditions) : null, Pick(p.Values))
                        ),
                ])),
        ];
    }
}
