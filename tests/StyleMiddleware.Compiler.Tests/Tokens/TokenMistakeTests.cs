namespace StyleMiddleware.Compiler.Tests.Tokens;

public class TokenMistakeTests
{
    private const string Ink = """ "ink": { "$type": "color", "$value": "red" } """;

    [Theory]
    [InlineData("""{ "a": { "$value": 1 } «"»b": {} }""", "Expected ',' or '}'")]
    [InlineData("""{ «'»a': {} }""", "straight double quotes")]
    [InlineData("""{ "a": { "$value": «red» } }""", "Expected a value")]
    [InlineData("«[»]", "one object")]
    [InlineData("""{ "a": { "$value": «"{inc}"» }, INK }""", "no token 'inc'. Did you mean 'ink'?")]
    [InlineData("""{ "a": { "$value": «"0 0 {inc}"» }, INK }""", "Did you mean 'ink'?")]
    [InlineData("""{ "a": { "$ref": «"#/inc"» }, INK }""", "Did you mean 'ink'?")]
    [InlineData("""{ "a": { "$value": { "$ref": «"#/ink/$value/hex"» } }, INK }""", "'ink' has no '$value/hex'")]
    [InlineData("""{ "a": { "$value": { "$ref": «"b.json#/ink"» } } }""", "list both files in a resolver")]
    [InlineData("""{ "a": { "$value": «"{g}"» }, "g": { "$root": { "$value": 1 } } }""", "Write '{g.$root}'")]
    [InlineData("""{ "a": { "$value": "{b}" }, "b": { "$value": «"{a}"» } }""", "cycle: a → b → a")]
    [InlineData(
        """{ "a": { "$value": { "value": { "$ref": «"#/a/$value/value"» }, "unit": "px" } } }""",
        "back to itself"
    )]
    [InlineData("""{ "a": { "$type": "shadow", "$value": [ { "$ref": «"#/a/$value/0"» } ] } }""", "back to itself")]
    [InlineData("""{ "a": { "$extends": "{b}" }, "b": { "$extends": «"{a}"» } }""", "a → b → a")]
    [InlineData("""{ "a": { "b": { "$extends": «"{a}"» } } }""", "a → b → a")]
    [InlineData("""{ "a": { "$extends": «"{ink}"» }, INK }""", "only a group can be extended")]
    [InlineData(
        """{ "a": { "$type": "dimension", "$value": «"{ink}"» }, INK }""",
        "'ink' is a color, where a dimension is needed"
    )]
    [InlineData(
        """{ "a": { "$type": "border", "$value": { "width": «"{ink}"», "style": "solid", "color": "red" } }, INK }""",
        "where a dimension"
    )]
    [InlineData("""{ "$type": "color", "a": { "$value": «"16px"» } }""", "not a color. Write \"#0a58ca\"")]
    [InlineData("""{ "a": { "$type": "color", "$value": «"#12345"» } }""", "not a color")]
    [InlineData("""{ "a": { "$type": "dimension", "$value": «16» } }""", "Write \"16px\"")]
    [InlineData(
        """{ "a": { "$type": "dimension", "$value": «{» "value": 1, "unit": "px;top:0" } } }""",
        "not a dimension"
    )]
    [InlineData("""{ "a": { "$type": "duration", "$value": «{» "value": 1, "unit": "px" } } }""", "not a duration")]
    [InlineData("""{ "a": { "$type": "fontWeight", "$value": «"Bold"» } }""", "semi-bold")]
    [InlineData("""{ "a": { "$type": "cubicBezier", "$value": «[»2, 0, 1, 1] } }""", "from 0 to 1")]
    [InlineData("""{ "a": { "$type": «"colour"», "$value": "red" } }""", "Did you mean 'color'?")]
    [InlineData("""{ "a": { "$value": «[»1, 2] } }""", "needs a $type")]
    [InlineData(
        """{ "a": { "$value": { "colorSpace": «"rgb"», "components": [0, 0, 0] } } }""",
        "Did you mean 'srgb'?"
    )]
    [InlineData(
        """{ "a": { "$value": { "colorSpace": "srgb", "components": «[»255, 0, 0] } } }""",
        "Divide these by 255"
    )]
    [InlineData("""{ "a": { "$type": "border", "$value": «{» "width": "1px", "color": "red" } } }""", "lacks 'style'")]
    [InlineData(
        """{ "a": { "$type": "typography", "$value": { «"fontsize"»: "1px" } } }""",
        "Did you mean 'fontSize'?"
    )]
    [InlineData("""{ "a": { "$value": «"red } body { top: 0"» } }""", "not a single CSS value")]
    [InlineData("""{ "a": { "$type": "fontFamily", "$value": «"a, b; top: 0"» } }""", "Remove the ';'")]
    [InlineData("""{ "a": { "b": { "$value": 1 } }, «"A-b"»: { "$value": 2 } }""", "'A-b' and 'a.b' both give --a-b")]
    [InlineData("""{ "a": { "$value": 1 }, «"a"»: { "$value": 2 } }""", "has 'a' already")]
    [InlineData("""{ "a": { "$value": 1, «"b"»: { "$value": 2 } } }""", "'$root'")]
    [InlineData("""{ "a": { «"value"»: "red" } }""", "Write '$value'")]
    [InlineData("""{ "a": { «"$vaule"»: "red" } }""", "Did you mean '$value'?")]
    [InlineData("""{ "color": { «"text"»: "#111" } }""", "shape of the settings")]
    [InlineData("""{ "Themes": { "default": { "a": «"1 }"» } } }""", "not a single CSS value")]
    [InlineData(
        """{ "Themes": { "default": { "a": "var(--b)" }, "dark": { "b": «"var(--a)"» } } }""",
        "--a → --b → --a"
    )]
    [InlineData(
        """{ "Themes": { "dark": { "a": 1 } }, "ThemeMedia": { «"drak"»: "print" } }""",
        "Did you mean 'dark'?"
    )]
    [InlineData("""{ "Themes": { "dark": { "a": 1 } }, «"ThemeAxis"»: {} }""", "Did you mean 'ThemeAxes'?")]
    [InlineData("""{ "version": «"2031.1"», "resolutionOrder": [] }""", "version 2025.10")]
    [InlineData(
        """{ "resolutionOrder": [ { "$ref": «"#/sets/bsae"» } ], "sets": { "base": {} } }""",
        "Did you mean 'base'?"
    )]
    [InlineData("""{ "resolutionOrder": [ «{» "sources": [] } ] }""", "has a \"name\" and a \"type\"")]
    [InlineData("""{ ORDER, "sets": { "s": { "sources": [ { "$ref": «"gone.json"» } ] } } }""", "There is no file")]
    [InlineData(
        """{ ORDER, "sets": { "s": { "sources": [ { "$ref": «"https://example.com/a.json"» } ] } } }""",
        "downloads nothing"
    )]
    [InlineData("""{ ORDER, "sets": { "s": { "sources": [ «{» "$ref": "#/sets/s" } ] } } }""", "holds itself")]
    [InlineData("""{ ORDER, "sets": { "s": { "sources": [ { "$ref": «"#/modifiers/m"» } ] } } }""", "Only the order")]
    [InlineData(
        """{ "resolutionOrder": [ «{» "type": "modifier", "name": "m", "contexts": {} } ] }""",
        "from 1 to 256 contexts"
    )]
    [InlineData(
        """{ "resolutionOrder": [ { "type": "modifier", "name": "m", "default": «"lihgt"», "contexts": { "light": [] } } ] }""",
        "Did you mean 'light'?"
    )]
    public Task A_mistake_is_one_error_at_its_place_with_the_fix(string json, string message) =>
        TokenProject
            .Of(json.Replace("INK", Ink).Replace("ORDER", """ "resolutionOrder": [ { "$ref": "#/sets/s" } ] """))
            .AssertOnlyAsync("ATOM111", message);

    [Fact]
    public Task A_mistake_in_a_file_that_several_contexts_use_is_reported_once_in_that_file() =>
        TokenProject
            .Of(
                """{ "resolutionOrder": [ { "type": "modifier", "name": "m", "contexts": { "a": [ { "$ref": "sub/x%20y.json" } ], "b": [ { "$ref": "./sub/x y.json" } ] } } ] }""",
                ("sub/x y.json", "{\n  \"a\": { \"$value\": «\"{b}\"» }\n}")
            )
            .AssertOnlyAsync("ATOM111", "no token 'b'");

    [Theory]
    [InlineData("""[ThemeTokens(«"gone.json"»)] static partial class T;""", "There is no file")]
    [InlineData("""[ThemeTokens(«"a" + ".json"»)] static partial class T;""", "one plain string")]
    public Task The_attribute_names_a_file_that_exists_by_a_plain_string(string code, string message) =>
        new Build(code).AssertOnlyAsync("ATOM111", message);

    [Fact]
    public Task What_the_format_does_not_know_beside_a_value_is_one_warning() =>
        TokenProject
            .Of("""{ "a": { "$value": "red", «"alpha"»: 0.5 }, "b": { "$value": "red", "alpha": 0 } }""")
            .AssertOnlyAsync("ATOM112", "is ignored");

    [Fact]
    public Task A_class_without_a_path_says_that_other_files_go_in_the_attribute() =>
        new Build("[ThemeTokens] static partial class «T»;", ("/app/ds.tokens.json", $"{{ {Ink} }}")).AssertOnlyAsync(
            "ATOM041",
            "[ThemeTokens(\""
        );

    [Theory]
    [InlineData("tokens", 10_000, "10,000 tokens")]
    [InlineData("forward", 64, "64 references")]
    [InlineData("backward", 64, "64 references")]
    [InlineData("nesting", 62, "64 levels")]
    [InlineData("doubling", 12, "10,000 tokens")]
    public void A_file_at_a_limit_works_and_one_past_it_is_refused(string shape, int most, string limit)
    {
        const string First = """ "t0": { "$value": 1 } """;
        static string Join(IEnumerable<string> members) => $"{{ {string.Join(',', members)} }}";
        static string Alias(int i) => $$""" "t{{i}}": { "$value": "{t{{i - 1}}}" } """;
        static string Double(int i) =>
            $$""" "g{{i}}": { "a": { "$extends": "{g{{i - 1}}}" }, "b": { "$extends": "{g{{i - 1}}}" } } """;
        string File(int size) =>
            shape switch
            {
                "tokens" => Join(Enumerable.Range(0, size).Select(i => $$""" "t{{i}}": { "$value": 1 } """)),
                "forward" => Join(Enumerable.Range(1, size).Select(Alias).Prepend(First)),
                "backward" => Join(Enumerable.Range(1, size).Select(Alias).Prepend(First).Reverse()),
                "nesting" => Enumerable
                    .Range(0, size)
                    .Aggregate(Join([First]), (inner, i) => Join([$"\"g{i}\": {inner}"])),
                _ => Join(Enumerable.Range(1, size).Select(Double).Prepend($"\"g0\": {Join([First])}")),
            };
        List<string> Errors(int size)
        {
            var build = TokenProject.Of(File(size));
            return
            [
                .. build
                    .Driver.RunGenerators(build.Input)
                    .GetRunResult()
                    .Diagnostics.Select(error => error.GetMessage(null)),
            ];
        }

        Assert.Empty(Errors(most));
        Assert.Contains(limit, Errors(most + 1)[0]);
        Assert.Contains("past the limit", Errors(most * 4)[0]);
    }
}
