using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Tests.Chains;

namespace StyleMiddleware.Compiler.Tests.Tokens;

public class TokenValueTests
{
    private const string Body = """
        { "text": { "$type": "typography",
          "body": { "$value": { "fontFamily": ["Open Sans", "serif"], "fontSize": "1rem", "fontWeight": "book", "lineHeight": 1.5 } },
          "lead": { "$value": "{text.body}" } } }
        """;

    // A type, a value of it, and its CSS.
    private static readonly string[][] Values =
    [
        ["color", """{ "colorSpace": "srgb", "components": [0, 0.4, 0.8], "hex": "#0066cc" }""", "#0066cc"],
        ["color", """{ "colorSpace": "srgb", "components": [0, 0, 1], "alpha": 0.5 }""", "rgba(0, 0, 255, 0.5)"],
        ["color", """{ "colorSpace": "srgb", "components": ["none", 0, 1] }""", "color(srgb none 0 1)"],
        ["color", """{ "colorSpace": "hsl", "components": ["none", 0, 100] }""", "hsl(none 0% 100%)"],
        ["color", """{ "colorSpace": "hwb", "components": [10, 20, 30] }""", "hwb(10 20% 30%)"],
        ["color", """{ "colorSpace": "lab", "components": [60, -93.5, 0] }""", "lab(60 -93.5 0)"],
        ["color", """{ "colorSpace": "oklch", "components": [0.7, 0.3, 328], "alpha": 0 }""", "oklch(0.7 0.3 328 / 0)"],
        ["color", """{ "colorSpace": "display-p3", "components": [1, 0, 1e-1] }""", "color(display-p3 1 0 0.1)"],
        ["color", """{ "colorSpace": "xyz-d50", "components": [0.5, 0.2, 0.7] }""", "color(xyz-d50 0.5 0.2 0.7)"],
        ["color", "\"#0A58CA\"", "#0A58CA"],
        ["color", "\"color-mix(in srgb, {ink}, white)\"", "color-mix(in srgb, var(--ink), white)"],
        ["color", """{ "$ref": "#/ink/$value" }""", "var(--ink)"],
        [
            "color",
            """{ "colorSpace": "srgb", "components": [{ "$ref": "#/alias/$value/components/2" }, 0, 0] }""",
            "#ff0000",
        ],
        ["dimension", """{ "value": -0.5, "unit": "rem" }""", "-0.5rem"],
        ["dimension", """{ "value": { "$ref": "#/gap/$value/value" }, "unit": "rem" }""", "4rem"],
        ["dimension", """{ "value": 2, "unit": "dp" }""", "2px"],
        ["dimension", "\"16px;\"", "16px"],
        ["dimension", "0", "0px"],
        ["dimension", "\"{gap} * 2\"", "calc(var(--gap) * 2)"],
        ["duration", """{ "value": 1.5, "unit": "s" }""", "1.5s"],
        ["number", "2.3", "2.3"],
        ["fontFamily", "\"Comic Sans MS\"", "\"Comic Sans MS\""],
        ["fontFamily", """["3Dumb", "A (b)", "</style>", "serif"]""", "\"3Dumb\", \"A (b)\", \"</style>\", serif"],
        ["fontFamily", "\"'Segoe UI', sans-serif\"", "'Segoe UI', sans-serif"],
        ["fontWeight", "\"extra-black\"", "950"],
        ["fontWeight", "350", "350"],
        ["cubicBezier", """[0.5, -1, "{half}", 1]""", "cubic-bezier(0.5, -1, var(--half), 1)"],
        ["strokeStyle", "\"groove\"", "groove"],
        ["strokeStyle", """{ "dashArray": ["{gap}", "2px"], "lineCap": "round" }""", "dashed"],
        ["border", """{ "color": "{ink}", "width": "1px", "style": "solid" }""", "1px solid var(--ink)"],
        [
            "transition",
            """{ "duration": "2s", "delay": "1s", "timingFunction": [0, 0, 1, 1] }""",
            "2s cubic-bezier(0, 0, 1, 1) 1s",
        ],
        [
            "shadow",
            """["{glow}", { "color": "red", "offsetX": "{gap}", "offsetY": "1px", "blur": "2px", "spread": "3px", "inset": true }]""",
            "var(--glow), inset var(--gap) 1px 2px 3px red",
        ],
        [
            "gradient",
            """[{ "color": "red", "position": -9 }, { "color": "{ink}", "position": "{half}" }, { "color": "blue", "position": 0.666 }]""",
            "red 0%, var(--ink) calc(clamp(0, var(--half), 1) * 100%), blue 66.6%",
        ],
        ["string", "\"uppercase\"", "uppercase"],
        ["string", "\"Note: a } b!\"", "\"Note: a } b!\""],
    ];

    [Fact]
    public async Task A_value_of_each_type_gives_its_css()
    {
        var tokens = Values.Select((row, i) => $$"""  "t{{i}}": { "$type": "{{row[0]}}", "$value": {{row[1]}} },""");
        var build = TokenProject.Of(
            $$"""
            {{"\uFEFF"}}// As people save it.
            { "ink": { "$type": "color", "$value": { "colorSpace": "srgb", "components": [0, 0, 1] } }, /* c */
              "alias": { "$value": "{ink}" }, "half": { "$type": "number", "$value": 0.5, },
              "gap": { "$type": "dimension", "$value": { "value": 4, "unit": "px" } },
              "glow": { "$type": "shadow", "$value": "0 0 1px red" },
            {{string.Join("\r\n", tokens)}}
            }
            """
        );
        Assert.Empty(await build.DiagnosticsAsync());
        var themes = build.Themes();
        Assert.Equal(Values.Select(row => row[2]), Values.Select((_, i) => themes.Default.Tokens[$"t{i}"].Value));
    }

    [Fact]
    public async Task Groups_give_their_root_their_type_and_what_they_extend()
    {
        var build = TokenProject.Of(
            """
            { "Button": { "$type": "fontWeight", "$root": { "$value": "bold" }, "label": { "a": { "$value": "thin" }, "b": { "$value": "light" } } },
              "big": { "$extends": "{Button}", "label": { "b": { "$value": "heavy" } }, "own": { "$value": "{big.label.a}" } },
              "huge": { "$ref": "#/big/label", "$type": "dimension", "c": { "$value": 0 } },
              "a/b": { "$ref": "#/Button/$root" }, "c": { "$ref": "#/a~1b" } }
            """
        );
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal(
            "a/b:var(--button) big:700 big-label-a:100 big-label-b:900 big-own:var(--big-label-a) button:700 button-label-a:100 "
                + @"button-label-b:300 c:var(--a\2f b) huge-a:100 huge-b:900 huge-c:0px",
            string.Join(' ', build.Themes().Default.Tokens.Select(token => $"{token.Key}:{token.Value.Value}"))
        );
        Assert.Equal("var(--button)", Constant(build, "Tokens+Button", "Value").ConstantValue);
    }

    [Fact]
    public async Task A_description_is_documentation_and_a_deprecated_token_a_warning_where_it_is_used()
    {
        var build = TokenProject.With(
            App.Test("return Tokens.Old.Kept + «Tokens.Old.Gone»;"),
            """
            { "old": { "$deprecated": "Use \"new\".", "$type": "number",
              "gone": { "$value": 1 }, "kept": { "$value": 2, "$deprecated": false, "$description": "For <b> &\nmore." } } }
            """
        );
        await build.AssertOnlyAsync("ATOM113", "Use \"new\".");
        Assert.Equal(
            "For <b> & more.var(--old-kept), which is 2 by default.",
            XElement.Parse(Constant(build, "Tokens+Old", "Kept").GetDocumentationCommentXml()).Value.Trim()
        );
    }

    [Fact]
    public async Task A_typography_token_is_a_font_its_parts_and_a_style_in_the_sheet()
    {
        var build = TokenProject.With(App.Test("return Sx.Typography(Tokens.Text.Lead).ToString();"), Body);
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal(
            "400 1rem/1.5 \"Open Sans\", serif | 1rem | ",
            build.Themes().Values("default", "text-lead", "text-lead-font-size", "text-lead-letter-spacing")
        );
        Assert.Equal("var(--text-body-font-size)", Constant(build, "Tokens+Text", "BodyFontSize").ConstantValue);

        string[] parts = ["font-family", "font-size", "font-weight", "letter-spacing", "line-height"];
        var expected = App.Classes(string.Concat(parts.Select(part => $"{part}: var(--text-lead-{part});")));
        Assert.Equal(expected, new App(build).Run<string>().Split(' '));
        Assert.Equal(expected.Order(), App.Sheet(build).Order());
    }

    [Fact]
    public Task Typography_takes_only_a_token() =>
        TokenProject
            .With("using StyleMiddleware.Shorthands;" + App.Test("""return Sx.Typography(«"1rem serif"»);"""), Body)
            .AssertOnlyAsync("ATOM006", "takes a typography token");

    [Fact]
    public void A_file_s_token_is_a_constant_in_a_css_attribute()
    {
        var build = TokenProject.With(Build.Member("""$"font: {Tokens.Text.Body}" """), Body);
        Assert.Equal(App.Classes("font: var(--text-body)"), App.Sheet(build));
    }

    private static IFieldSymbol Constant(Build build, string type, string name) =>
        (IFieldSymbol)build.Output.GetTypeByMetadataName(type).GetMembers(name).Single();
}
