using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

/// <summary>What chains give when they run in a project that the generator has read.</summary>
public class MeaningTests
{
    private const string Members = """
        [assembly: GlobalCss("@custom-media --tablet (600px <= width < 1000px); @custom-media --hover (hover);")]
        public enum Spread { SpaceBetween }
        public static partial class S
        {
            public const string Wide = "80%";
            [Marker] public static partial StyleSet Row { get; }
            [Keyframes("from { opacity: 0 }")] public static partial CssName Fade { get; }
            [Css("color: red; &:focus { top: 0 }")] public static partial StyleSet Red { get; }
            [Css("color: blue")] public static partial StyleSet Blue { get; }
            public static StyleChain Base => Sx.Display.Grid.Top(1);
            public static StyleSet Kept { get; } = Sx.Left(1).Left("1dvh");
            public static StyleSet Same(StyleSet style) => style;
            public static bool On => true;
        }
        public static class Short
        {
            extension(StyleChain c) { public StyleChain Df => c.Display.Flex; }
            public static StyleChain Square(this StyleChain c, int size) => c.W(size).H(size);
            public static StyleChain Dark(this StyleChain c, StyleSet style) => c.When(".dark &", style);
        }
        """;

    private static readonly string[][] Pairs =
    [
        ["Sx.WhenAncestor(S.Row, \":hover\", Sx.Top(2))", "$S.Row:hover & { top: 2px }"],
        ["Sx.WhenAncestor(state: \"\", marker: S.Row, style: Sx.Top(3))", "$S.Row & { top: 3px }"],
        ["Sx.WhenDescendant(S.Row, \"[open]\", Sx.Top(2))", "&:has($S.Row[open]) { top: 2px }"],
        ["Sx.WhenSibling(S.Row, \".on\", Sx.Top(2))", "${S.Row}.on ~ &, &:has(~ ${S.Row}.on) { top: 2px }"],
        ["Sx.When(\"@container (width > 20rem)\", Sx.Top(2))", "@container (width > 20rem) { top: 2px }"],
        ["Sx.Color(\"teal\").With(S.Red).With(S.Row)", "color: teal; @include $S.Red; @include $S.Row;"],
        ["Sx.Top(7).With(Sx.Top(8))", "top: 8px"],
        ["Sx.Hover(S.Red)", "&:hover { @include $S.Red; }"],
        ["Sx.Active([S.Red, S.Blue])", "&:active { @include $S.Red; @include $S.Blue; }"],
        ["Sx.Important(S.Red)", "color: red !important; &:focus { top: 0 !important }"],
        ["Sx.Important(Sx.Top(\"0 !important\").Left(5))", "top: 0 !important; left: 5px !important"],
        ["Sx.AnimationName(S.Fade)", "animation-name: $S.Fade"],
        ["Sx.Tablet(Sx.Top(2)).HoverMedia(Sx.Top(3))", "@media (--tablet) { top: 2px } @media (--hover) { top: 3px }"],
        ["Sx.Hover(Sx.Df.Square(12))", "&:hover { display: flex; width: 12px; height: 12px }"],
        ["Sx.Dark(Sx.Color.White)", ".dark & { color: white }"],
        ["S.Base.Top(\"2dvh\")", "display: grid; top: 1px; top: 2dvh"],
        ["Sx.Focus(S.Kept)", "&:focus { left: 1px; left: 1dvh }"],
        ["Sx.W(S.Wide).H($\"calc({S.Wide} - 1px)\")", "width: 80%; height: calc(80% - 1px)"],
        ["Sx.JustifyContent(Spread.SpaceBetween)", "justify-content: space-between"],
        ["Sx.ZIndex(2147483647).Top(-1.50m).Opacity(.1f)", "z-index: 2147483647; top: -1.5px; opacity: 0.1"],
        ["Sx.BackgroundImage(\"url(~/a.png)\")", "background-image: url(~/a.png)"],
        ["Sx.Bottom(S.On ? 4 : \"auto\").Right(S.On ? null : 3)", "bottom: 4px"],
        ["StyleSet.Create(Sx.Set(\"--a\", \"1 , 2\").Set(\"-moz-x\", 2))", "--a: 1 , 2; -moz-x: 2"],
        ["S.Same([Sx.Ml(\"9px\"), Sx.MarginInline(\"1px\")])", "margin-left: 9px; margin-inline: 1px"],
    ];

    [Fact]
    public void Seeded_chains_get_the_classes_of_their_css_text_and_the_sheet_has_just_those()
    {
        var cases = Enumerable.Range(0, 400).Select(seed => new RandomChains(seed).Next()).ToList();
        var chains = string.Join(",\n", cases.Select(chain => $"Sx{chain.Code}.ToString()"));
        var build = new Build(Test($"return new[] {{ {chains} }};"));
        var expected = cases.ConvertAll(chain => Classes(chain.Css));

        Assert.Equal(expected.Select(names => string.Join(' ', names)), new App(build).Run<string[]>());
        Assert.Equal(expected.SelectMany(names => names).Distinct().Order(), Sheet(build).Order());
    }

    [Fact]
    public void Seeded_chains_that_no_build_has_read_get_the_same_classes()
    {
        var cases = Enumerable.Range(1000, 400).Select(seed => new RandomChains(seed).Next()).ToList();
        var chains = string.Join(",\n", cases.Select(chain => $"Sx{chain.Code}.ToString()"));
        var build = new Build("using static StyleMiddleware.Chains.Steps;" + Test($"return new[] {{ {chains} }};"));
        var withoutGenerator = new MemoryStream();
        Assert.True(build.Input.Emit(withoutGenerator).Success);

        var expected = cases.Select(chain => string.Join(' ', Classes(chain.Css)));
        Assert.Equal(expected, new App([withoutGenerator.ToArray()]).Run<string[]>());
    }

    [Fact]
    public async Task Each_kind_of_step_gets_the_classes_of_its_css_and_is_in_the_sheet()
    {
        var chains = Test($"return new[] {{ {string.Join(",\n", Pairs.Select(pair => $"({pair[0]}).ToString()"))} }};");
        var texts = Pairs.Select(
            (pair, index) => $"[Css(\"{pair[1]}\")] public static partial StyleSet T{index} {{ get; }}"
        );
        var reads = string.Join(", ", Pairs.Select((_, index) => $"T.T{index}.ToString()"));
        var asText = $"static partial class T {{ {string.Concat(texts)} }}" + Test($"return new[] {{ {reads} }};");

        var build = new Build(Members + chains);
        var given = new App(build).Run<string[]>();
        var names = Pairs.Select(pair => pair[0]).ToList();
        Assert.Equal(names.Zip(new App(new Build(Members + asText)).Run<string[]>()), names.Zip(given));

        var marker = build.Table.Members.SelectMany(member => member.Parts).SelectMany(part => part.Markers);
        var sheet = Sheet(build).Union(marker).ToHashSet();
        Assert.All(names.Zip(given), chain => Assert.Subset(sheet, chain.Second.Split(' ').ToHashSet()));
        Assert.Empty(await build.DiagnosticsAsync());
    }

    [Fact]
    public void A_run_time_number_is_a_dynamic_value_and_the_constant_steps_around_it_are_in_the_sheet()
    {
        var method = Build.Member("\"display: flex; width: ${n}px\"", "StyleSet A(int n);");
        var test = Test(
            """
            var n = 5;
            return new[] { $"{Sx.Display.Flex.W(n).Hover(Sx.Top(1))}", $"{Styles.A(n)}", $"{Sx.W(6)}" };
            """
        );
        var build = new Build(method + test);
        var given = new App(build).Run<string[]>();
        var chain = given[0].Split(' ');

        Assert.Equal(given[1].Split(' ').Take(2), chain.Take(2));
        Assert.Equal([true, false, true], chain.Select(Sheet(build).Contains));
        Assert.Equal(Classes("width: 6px")[0], given[2]);
    }

    [Fact]
    public void Text_from_a_variable_loads_nothing_though_some_source_file_holds_it()
    {
        var build = new Build(
            Test(
                """
                var other = "url(/other.png)";
                return StyleText.Of(Sx.BackgroundImage("url(/own.png)").Hover(Sx.BackgroundImage(other)));
                """
            )
        );
        Assert.Equal("background-image: url(\"/own.png\");", new App(build).Run<string>());
    }

    [Fact]
    public void Every_arm_of_many_conditionals_is_in_the_sheet()
    {
        var steps = Enumerable.Range(0, 12).Select(i => $".Set(\"--v{i}\", on ? 1 : 2)");
        var build = new Build($"class C {{ StyleSet M(bool on) => Sx{string.Concat(steps)}; }}");
        var wanted = Enumerable.Range(0, 12).SelectMany(i => Classes($"--v{i}: 1").Concat(Classes($"--v{i}: 2")));
        Assert.Equal(wanted.Order(), Sheet(build).Order());
    }

    [Fact]
    public void Chains_that_name_each_other_without_end_do_not_hang_the_build()
    {
        var doubling = Enumerable
            .Range(0, 24)
            .Select(i => $"static StyleChain A{i} => Sx.With(A{i + 1}).With(A{i + 1});");
        var build = new Build($"class C {{ {string.Concat(doubling)} static StyleChain A24 => A0.Top(1); }}");
        Assert.Contains(Classes("top: 1px")[0], Sheet(build));
    }

    [Fact]
    public void A_width_follows_the_app_also_in_a_library_that_shares_its_internals()
    {
        var library = new Build(
            """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            [assembly: GlobalCss("@custom-media --tablet (width > 1px); @custom-media --watch (width < 2px);")]
            public static class Kit { public static StyleSet Card => Sx.Md(Sx.Top(1)).Tablet(Sx.Left(1)); }
            """
        )
        {
            Name = "Kit",
        };
        var app = new Build(
            "[assembly: GlobalCss(\"@custom-media --md (width > 900px); @custom-media --tablet (width > 3px);\")]"
                + Test("return StyleText.Of([Kit.Card, Sx.Md(Sx.Right(1)).Tablet(Sx.Order(1)).Watch(Sx.Bottom(1))]);")
        )
        {
            References = [Microsoft.CodeAnalysis.MetadataReference.CreateFromImage(library.Emit())],
        };
        Assert.Equal(
            """
            @media (width > 900px) { top: 1px; }
            @media (width > 3px) { left: 1px; }
            @media (width > 900px) { right: 1px; }
            @media (width > 3px) { order: 1; }
            @media (width < 2px) { bottom: 1px; }
            """,
            new App(library, app).Run<string>()
        );
    }
}
