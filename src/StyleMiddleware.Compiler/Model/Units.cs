namespace StyleMiddleware.Compiler.Model;

/// <summary>The units of CSS, in lower case, by the type of value that they make.</summary>
internal static class Units
{
    private static readonly string[] AbsoluteLengths = ["px", "cm", "mm", "q", "in", "pt", "pc"];
    private static readonly string[] FontLengths = ["em", "ex", "cap", "ch", "ic", "lh"];
    private static readonly string[] Boxes = ["v", "sv", "lv", "dv", "cq"];
    private static readonly string[] Axes = ["w", "h", "i", "b", "min", "max"];

    private static readonly Dictionary<string, HashSet<string>> ByType = new()
    {
        ["length"] =
        [
            .. AbsoluteLengths,
            .. FontLengths,
            .. FontLengths.Select(unit => "r" + unit),
            .. Boxes.SelectMany(box => Axes.Select(axis => box + axis)),
        ],
        ["angle"] = ["deg", "grad", "rad", "turn"],
        ["time"] = ["s", "ms"],
        ["frequency"] = ["hz", "khz"],
        ["resolution"] = ["dpi", "dpcm", "dppx", "x"],
        ["flex"] = ["fr"],
    };

    /// <summary>What a number without its unit most likely lacks.</summary>
    public static IReadOnlyList<string> Usual { get; } = ["px", "ms", "deg"];

    /// <summary>Whether a length is too small to be meant in pixels. Type scales do have a spacing of .1px.</summary>
    public static bool SuggestsEm(double length) => Math.Abs(length) is > 0 and < .1;

    public static bool IsUnit(string name) => ByType.Values.Any(units => units.Contains(name));

    public static bool ExistFor(string type) => ByType.ContainsKey(type);

    public static bool Measures(string unit, string type) =>
        ByType.TryGetValue(type, out var units) && units.Contains(unit);
}
