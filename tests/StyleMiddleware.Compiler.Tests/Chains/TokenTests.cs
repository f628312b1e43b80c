using Microsoft.CodeAnalysis;
using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class TokenTests
{
    private const string Tokens = "namespace A.B { [ThemeTokens] public static partial class Tokens; }";

    private static readonly (string, string)[] Settings =
    [
        (
            "/app/appsettings.Development.json",
            """{ "atomicstyles:themes:default": { "Color": { "text": "#999" }, "debug": "1px" } }"""
        ),
        (
            "/app/appsettings.json",
            """
            {
              // As people write it.
              "AtomicStyles": { "Themes": {
                "dark": { "color-scheme": "dark", "color": { "text": "#fff" }, "glow": "a<b \u00e9" },
                "default": {
                  "color": { "text": "#111;", "on-accent": "#fff", "gray": { "500": "#777" }, "color": "red" },
                  "font": [ "Source Sans 3", "serif" ], "space": [ 0, "4px" ], "size": { "0.5": "2px", "2xl": "9px" },
                  "--equals": 1, "lineHeight": 1.5, "line-height": 2, "nothing": null, "empty": { },
                } } }
            }
            """
        ),
    ];

    [Fact]
    public async Task Each_token_of_each_file_is_a_constant_whose_documentation_has_its_default()
    {
        var build = new Build(Tokens, Settings);
        Assert.Equal(
            [
                "Color.Color_ var(--color-color), which is red by default.",
                "Color.Gray._500 var(--color-gray-500), which is #777 by default.",
                "Color.OnAccent var(--color-on-accent), which is #fff by default.",
                "Color.Text var(--color-text), which is #111 by default.",
                "Debug var(--debug), which is 1px by default.",
                "Equals var(--equals), which is 1 by default.",
                "Font var(--font), which is \"Source Sans 3\", serif by default.",
                "Glow var(--glow), which is a<b é in the theme dark.",
                "LineHeight var(--line-height), which is 2 by default.",
                "LineHeight_ var(--lineheight), which is 1.5 by default.",
                "Size._0_5 var(--size-0\\2e 5), which is 2px by default.",
                "Size._2xl var(--size-2xl), which is 9px by default.",
                "Space.Value var(--space), which is 0, 4px by default.",
                "Space._0 var(--space-0), which is 0 by default.",
                "Space._1 var(--space-1), which is 4px by default.",
            ],
            Describe(build.Output.GetTypeByMetadataName("A.B.Tokens")).Order(StringComparer.Ordinal)
        );
        Assert.Empty(await build.DiagnosticsAsync());
    }

    [Fact]
    public void A_token_is_a_constant_in_a_chain_and_in_a_css_attribute()
    {
        var build = new Build(
            "using A.B;"
                + Tokens
                + Build.Member("""$"top: 0; &:hover {{ color: {Tokens.Color.Gray._500} }}" + "left:" + Tokens.Debug""")
                + Test("""return $"{Styles.A} {Sx.Bg(Tokens.Color.Text).Outline($"solid {Tokens.Debug}")}";"""),
            Settings
        );
        var expected = Classes(
            "top: 0; &:hover { color: var(--color-gray-500) } left: var(--debug);"
                + "background-color: var(--color-text); outline: solid var(--debug)"
        );
        Assert.Equal(expected, new App(build).Run<string>().Split(' '));
        Assert.Equal(expected.Order(), Sheet(build).Order());
    }

    [Fact]
    public Task A_mistake_after_a_token_in_a_css_attribute_keeps_its_place() =>
        new Build(
            Tokens + Build.Member("""$"color: {A.B.Tokens.Color.Text}; top: «$Nope»" """, "StyleSet X { get; }"),
            Settings
        ).AssertOnlyAsync("ATOM002", "$Nope");

    [Fact]
    public Task A_renamed_token_is_a_compile_error() =>
        new Build(Tokens + Test("return Sx.Color(A.B.Tokens.Color.«Txt»);"), Settings).AssertOnlyAsync("CS0117", "Txt");

    [Fact]
    public Task The_class_must_be_partial() =>
        new Build("[ThemeTokens] static class «Tokens»;", Settings).AssertOnlyAsync("ATOM004", "static partial class");

    [Fact]
    public Task A_class_that_stays_empty_says_why() =>
        new Build("[ThemeTokens] static partial class «Tokens»;", ("/app/appsettings.json", "{ \"a")).AssertOnlyAsync(
            "ATOM041",
            "valid JSON"
        );

    private static IEnumerable<string> Describe(INamedTypeSymbol type)
    {
        foreach (var field in type.GetMembers().OfType<IFieldSymbol>())
        {
            var summary = System.Xml.Linq.XElement.Parse(field.GetDocumentationCommentXml()).Value.Trim();
            Assert.StartsWith((string)field.ConstantValue, summary);
            yield return $"{field.Name} {summary}";
        }

        foreach (var line in type.GetTypeMembers().SelectMany(group => Describe(group).Select(Under(group))))
        {
            yield return line;
        }
    }

    private static Func<string, string> Under(INamedTypeSymbol group) => line => $"{group.Name}.{line}";
}
