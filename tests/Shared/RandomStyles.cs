using System.Text.RegularExpressions;

namespace StyleMiddleware.Testing;

/// <summary>
/// Seeded styles that collide on purpose: each draws from one of a few groups of overlapping properties.
/// </summary>
internal sealed class RandomStyles(int seed)
{
    private static readonly string[][] Groups =
    [
        [
            "padding: #px",
            "padding: #px #px",
            "padding-top: #px",
            "padding-left: #px",
            "padding-inline: #px #px",
            "padding-inline-start: #px",
            "padding-block-end: #px",
            "--p: #px #px; padding: var(--p)",
            "writing-mode: vertical-rl",
        ],
        [
            "margin: #px",
            "margin-left: #px",
            "margin-right: #px",
            "margin-inline-start: #px",
            "margin-inline: #px",
            "-webkit-margin-end: #px",
            "margin-block: #px #px",
            "margin-top: 0.#0px",
        ],
        [
            "border: #px solid ~",
            "border-top: #px dashed",
            "border-width: #px",
            "border-color: ~",
            "border-left-color: ~",
            "border-inline-end: #px dotted ~",
            "border-style: double",
            "border-image-width: #",
            "border-radius: #px",
            "border-start-end-radius: #px",
        ],
        [
            "font: 1#px serif",
            "font-size: 1#px",
            "line-height: #",
            "font-kerning: none",
            "font-weight: #00",
            "font-variant: small-caps",
            "font-variant-numeric: tabular-nums",
            "font-stretch: 1#0%",
            "font: italic 2#px/# monospace",
        ],
        [
            "color: ~",
            "color: ~; color: ~",
            "background: ~",
            "background-color: ~",
            "background-position: #px #px",
            "background-position-x: #px",
            "all: unset",
            "--c: ~; color: var(--c)",
            "color: -moz-buttondefault",
        ],
        [
            "width: #0px",
            "inline-size: #0px",
            "width: -moz-available",
            "width: #0px; width: -webkit-fill-available",
            "inset: #px",
            "left: #px",
            "inset-inline-end: #px",
            "position: relative",
            "height: #vh; height: #dvh",
            "block-size: #px",
        ],
        [
            "word-wrap: break-word",
            "overflow-wrap: anywhere",
            "white-space: pre",
            "text-wrap: balance",
            "text-wrap-mode: nowrap",
            "text-decoration: underline ~",
            "text-decoration-color: ~",
            "text-decoration-skip-ink: none",
            "text-decoration-skip: none",
            "page-break-after: always",
            "break-after: avoid",
            "-webkit-user-select: none",
            "user-select: all",
        ],
        [
            "flex: # # #px",
            "flex-grow: #",
            "gap: #px",
            "grid-row-gap: #px",
            "column-gap: #px",
            "overflow: hidden",
            "overflow-x: scroll",
            "overflow-block: auto",
            "place-items: center",
            "align-items: end",
            "grid-area: # / #",
            "grid-row-start: #",
        ],
    ];

    private static readonly string[] Wrappers =
    [
        "&:hover",
        "&:hover",
        "&:focus",
        "&:active",
        "&:hover, &:focus",
        "&:not(:hover)",
        "&:is(:active, #none)",
        "&:where(:focus)",
        "&[data-on]",
        "&&",
        ".dark &",
        ":where(.dark) &",
        "&:dir(rtl)",
        "&:has(> i)",
        "div&",
        "b + &",
        "&::before",
        "&::before",
        "&:hover::before",
        "&:before, &:active",
        "& > i",
        "> *",
        "& i:first-child",
        "@media (min-width: 600px)",
        "@media (min-width: 900px)",
        "@media (width < 900px)",
        "@media (max-width: 599px)",
        "@media (600px <= width < 1000px)",
        "@media (min-width: 40em)",
        "@media screen and (hover)",
        "@container (min-width: 200px)",
        "@container (min-width: 5000px)",
        "@supports (display: grid)",
        "@supports not (display: grid)",
        "@starting-style",
        "@layer low",
        "@layer high",
    ];

    private static readonly string[] Colors =
    [
        "red",
        "blue",
        "#00ff00",
        "#123456",
        "rgb(1 2 3 / 0.50)",
        "light-dark(teal, navy)",
    ];

    private static readonly string[] Mistakes = ["gren", "-1px", "1px2", "var(1)"];

    private readonly Random random = new(seed);

    public static int GroupCount => Groups.Length;

    public string Next(int group) => Block(Groups[group], 0);

    /// <summary>A style of which about half the values are arguments, and half of those are no valid value.</summary>
    public RandomCall NextCall(int group)
    {
        var arguments = new List<object>();
        var template = Regex.Replace(Next(group), @"(?<=[\w-]: )[^;!{]+(?=[;!])", value =>
        {
            if (random.Next(2) == 0)
            {
                return value.Value;
            }

            arguments.Add(random.Next(2) == 0 ? value.Value : Pick(Mistakes));
            return $"$p{arguments.Count - 1}";
        });
        var css = Regex.Replace(template, @"\$p(\d+)", name => $"{arguments[int.Parse(name.Groups[1].Value, null)]}");
        return new RandomCall(template, [.. arguments], css);
    }

    private string Block(string[] group, int depth) =>
        string.Join(
            " ",
            Enumerable
                .Range(0, random.Next(1, depth == 0 ? 4 : 3))
                .Select(_ =>
                    depth < 3 && random.Next(100) < 45 - (depth * 10)
                        ? $"{Pick(Wrappers)} {{ {Block(group, depth + 1)} }}"
                        : Declaration(group)
                )
        );

    private string Declaration(string[] group) =>
        string.Concat(
            Pick(group)
                .Select(c =>
                    c == '#' ? $"{random.Next(1, 10)}"
                    : c == '~' ? Pick(Colors)
                    : $"{c}"
                )
        ) + (random.Next(12) == 0 ? " !important;" : ";");

    private string Pick(string[] items) => items[random.Next(items.Length)];
}

/// <summary>A call of a <c>[Css]</c> method, and the plain CSS that it means.</summary>
internal sealed record RandomCall(string Template, object[] Arguments, string Css);
