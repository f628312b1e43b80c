namespace StyleMiddleware.Compiler.Tests;

public class ErrorTests
{
    [Theory]
    [InlineData("\"top: 0;\\n\\tcontent: \\\"\\u00e9\\U0001F600\\\"; «color» red\"")]
    [InlineData("@\"content: \"\"a\"\";\r\n   «color» red\"")]
    [InlineData("\"\"\"content: \"a\"; «color» red\"\"\"")]
    [InlineData("\"\"\"\r\n    top: 0;\r\n\r\n      «color» red\r\n    \"\"\"")]
    [InlineData("\"top: 0;\" + nameof(Styles) + \": 1; «color» red\"")]
    [InlineData("$\"a {{ top: {nameof(Styles)} }} «color» red\"")]
    [InlineData("$$\"\"\"\n    a { top: {{nameof(Styles)}} }\n    «color» red\n    \"\"\"")]
    [InlineData("$\"top: 0; {«nameof(Styles)»} red\"")]
    public async Task A_syntax_error_points_inside_any_kind_of_string(string literal) =>
        await new Build(Build.Member(literal)).AssertOnlyAsync("ATOM001", "Expected ':'");

    [Theory]
    [InlineData("animation: «$FadeIm» 1s", "ATOM002", "Did you mean '$FadeIn'?")]
    [InlineData("@include «$Box»;", "ATOM002", "Did you mean '$Other.Box'?")]
    [InlineData("«$Row.active» & { top: 0 }", "ATOM002", "Did you mean '${Row}.active'?")]
    [InlineData("top: «$sizepx»", "ATOM002", "Did you mean '${size}px'?")]
    [InlineData("top: «{»size}px", "ATOM001", "'${size}'")]
    [InlineData("«@apply» p-4", "ATOM006", "@include")]
    [InlineData("@include «$A»(1, 'a')", "ATOM006", "Compose the rest in C#")]
    [InlineData("@media («--tablt») { order: $size }", "ATOM003", "Did you mean '--tablet'?")]
    [InlineData("&:nth-child(«$size») { top: 0 }", "ATOM006", "cannot be part of a selector")]
    [InlineData("&[title=«'$text'»] { top: 0 }", "ATOM006", "cannot be part of a selector")]
    [InlineData("margin-«$text»: 0", "ATOM006", "property's name")]
    [InlineData("background: «url(/img/$text.png)»", "ATOM006", "Make 'text' a Uri")]
    [InlineData("background: image-set(«$text» 1x)", "ATOM006", "Make 'text' a Uri")]
    [InlineData("@media («$text») { top: 0 }", "ATOM006", "Only a number")]
    [InlineData("«$Other.Box» & { top: 0 }", "ATOM006", "not a [Marker]")]
    [InlineData("color: «$Other.Box»", "ATOM006", "@include")]
    [InlineData("@include «$FadeIn»;", "ATOM006", "cannot be included")]
    public async Task A_name_that_cannot_be_used_is_an_error(string css, string id, string message) =>
        await Project(css).AssertOnlyAsync(id, message);

    [Fact]
    public async Task Names_that_can_be_used_give_no_error() =>
        Assert.Empty(
            await Project(
                    "@include $Other.Box; animation: $FadeIn 1s; ${Row}.active & { content: '$text' } "
                        + "@media (--tablet) and (height > ${size}px) { background: url(/${size}.png) }"
                )
                .DiagnosticsAsync()
        );

    [Theory]
    [InlineData(
        "[Css(\"top: 0\")] public static StyleSet «A» => StyleSet.Empty;",
        "'static partial StyleSet A { get; }'"
    )]
    [InlineData("[Css(\"top: 0\")] public partial StyleSet «A» { get; }", "'static partial StyleSet A { get; }'")]
    [InlineData("[Css(\"top: 0\")] public static partial string «A» { get; }", "StyleSet")]
    [InlineData("[Css(\"top: 0\")] public static partial StyleSet «A» { get; private set; }", "{ get; }")]
    [InlineData("[Keyframes(\"to { top: 0 }\")] public static partial StyleSet «A» { get; }", "CssName")]
    [InlineData("[Css(\"top: $x\")] public static partial StyleSet «A»<T>(T x);", "StyleSet A(…);")]
    [InlineData("[Css(\"top: $x\")] public static partial StyleSet «A»(int[] x);", "cannot take 'x'")]
    [InlineData("[Css(\"top: 0\"), Marker] public static partial StyleSet «A» { get; }", "only one of")]
    public async Task A_member_of_the_wrong_shape_gives_one_error(string member, string message) =>
        await new Build($"public partial class Styles {{ {member} }}").AssertOnlyAsync("ATOM004", message);

    [Fact]
    public async Task Members_of_any_partial_type_are_implemented() =>
        Assert.Empty(
            await new Build(
                """
                namespace @event.Sub;
                internal partial record struct Outer<T>
                {
                    partial interface Inner { [Css("top: 0")] private static partial StyleSet @class { get; } }
                }
                static partial class More
                {
                    [Css("order: $if; opacity: $y")]
                    internal static partial StyleSet M(this int @if, in double? y = null);
                }
                """
            ).DiagnosticsAsync()
        );

    [Fact]
    public async Task A_broken_style_gives_no_errors_in_the_styles_that_use_it() =>
        await new Build(
            """
            public static partial class Styles
            {
                [Css("@include $B;")] public static partial StyleSet A { get; }
                [Css("«color» red")] public static partial StyleSet B { get; }
                public static StyleSet Both => [A, B];
            }
            """
        ).AssertOnlyAsync("ATOM001", "Expected ':'");

    [Fact]
    public async Task Broken_global_css_gives_no_errors_for_its_custom_media() =>
        await new Build(
            "[assembly: GlobalCss(\"@custom-media --wide (width > 1px); body «{»\")]"
                + Build.Member("\"@media (--wide) { top: 0 }\"")
        ).AssertOnlyAsync("ATOM001", "never closed");

    [Fact]
    public async Task A_cycle_of_includes_gives_one_error() =>
        await new Build(
            """
            public static partial class Styles
            {
                [Css("@include $B;")] public static partial StyleSet A { get; }
                [Css("@include «$A»;")] public static partial StyleSet B { get; }
            }
            """
        ).AssertOnlyAsync("ATOM007", "leads back");

    [Fact]
    public async Task A_limit_is_named() =>
        await new Build(Build.Member(Build.Raw($"top: {new string('(', 64)}«(»{new string(')', 65)}"))).AssertOnlyAsync(
            "ATOM008",
            "64 levels"
        );

    [Fact]
    public async Task A_long_chain_of_includes_is_refused_without_overflowing_the_stack()
    {
        var members = Enumerable
            .Range(0, 3000)
            .Select(i =>
                $"[Css(\"{(i < 2999 ? $"@include $A{i + 1};" : "top: 0")}\")] static partial StyleSet A{i} {{ get; }}"
            );
        var diagnostics = await new Build($"partial class Styles {{ {string.Concat(members)} }}").DiagnosticsAsync();
        Assert.Equal("ATOM008", Assert.Single(diagnostics.Select(diagnostic => diagnostic.Id).Distinct()));
    }

    [Fact]
    public async Task Two_rules_with_one_class_name_are_an_error() =>
        await new Build(
            """
            public static partial class Styles
            {
                [Css("order: 698796")] public static partial StyleSet A { get; }
                [Css(«"order: 1535420"»)] public static partial StyleSet B { get; }
            }
            """
        ).AssertOnlyAsync("ATOM009", "same class name");

    private static Build Project(string css) =>
        new(
            $$"""""
            [assembly: GlobalCss("@custom-media --tablet (600px <= width < 1000px);")]
            public static partial class Other { [Css("top: 0")] public static partial StyleSet Box { get; } }
            public static partial class Styles
            {
                [Marker] public static partial StyleSet Row { get; }
                [Keyframes("from { opacity: 0 }")] public static partial CssName FadeIn { get; }
                [Css("""{{css}}; --all: $size $text""")] public static partial StyleSet A(int size, string text);
            }
            """""
        );
}
