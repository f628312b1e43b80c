namespace StyleMiddleware.Tests.Composition;

/// <summary>Compositions and single styles that other libraries get wrong, with the right values.</summary>
internal static class KnownCases
{
    public static (string[] Styles, string Situation, string Expected)[] All { get; } =
    [
        (["padding-top: 9px", "padding: 1px"], "", "padding-top: 1px"),
        (["border-top: 9px solid", "border-width: 1px"], "", "border-top-width: 1px; border-top-style: solid"),
        (["font-kerning: none", "font: 12px serif"], "", "font-kerning: auto"),
        (["margin-left: 9px", "margin-inline-start: 1px"], "", "margin-left: 1px"),
        (["margin-left: 9px", "margin-inline-start: 1px"], "rtl", "margin-left: 9px; margin-right: 1px"),
        (["word-wrap: break-word", "overflow-wrap: normal"], "", "overflow-wrap: normal"),
        (["@media (min-width: 600px) { color: red }", "color: blue"], "700", "color: rgb(0, 0, 255)"),
        (
            ["@media (min-width: 900px) { color: red }", "@media (min-width: 600px) { color: blue }"],
            "1000",
            "color: rgb(0, 0, 255)"
        ),
        (["&:hover { color: red }", "color: blue"], "hover", "color: rgb(255, 0, 0)"),
        (["&:hover { color: red }", "&:disabled { color: gray }"], "hover disabled", "color: rgb(128, 128, 128)"),
        (["&:disabled { color: gray }", "&:hover { color: red }"], "hover disabled", "color: rgb(255, 0, 0)"),
        (["@media (hover) { &:hover { color: red } }", "&:active { color: blue }"], "hover", "color: rgb(255, 0, 0)"),
        (
            ["@media (hover) { &:hover { color: red } }", "&:active { color: blue }"],
            "hover press",
            "color: rgb(0, 0, 255)"
        ),
        (["color: red !important", "color: blue"], "", "color: rgb(255, 0, 0)"),
        (["--p: 1px 2px; padding: var(--p)", "padding-left: 9px"], "", "padding: 1px 2px 1px 9px"),
        (["text-decoration-skip-ink: none", "text-decoration-skip: none"], "", "text-decoration-skip-ink: none"),
        (["width: 9px", "width: -moz-available"], "", "width: 9px"),
        (["&::before { content: \"✓\" }"], "", "::before content: \"✓\""),
        (["&::before { content: \"–\" }"], "", "::before content: \"–\""),
        (["--gap: 0px; margin: calc(var(--gap) + 4px)"], "", "margin-top: 4px"),
        (["height: 100vh; height: 100dvh"], "", "height: 720px"),
        (["height: 50vh; height: 100future"], "", "height: 360px"),
        (["&::before { content: \"</style><b>\" }"], "", "::before content: \"</style><b>\""),
        (
            ["display: none; background: url(//example.org/a.png); // note"],
            "",
            "background-image: url(\"http://example.org/a.png\")"
        ),
        (
            ["appearance: none; &::-webkit-slider-thumb, &::-moz-range-thumb { width: 9px; appearance: none }"],
            "range",
            ""
        ),
    ];
}
