namespace StyleMiddleware.Compiler.Tests.Files;

public class GlobalModeTests
{
    private const string Frames = "{ to { top: 0 } }";

    [Theory]
    [InlineData(".pane :global { .line { top: 0 } }", "Pane: & .line{top:0}")]
    [InlineData(".pane { :global { .line { top: 0 } left: 0 } }", "Pane: & .line{top:0} &{left:0}")]
    [InlineData(".pane { & :global { @media print { .a .b { top: 0 } } } }", "Pane: @media print{& .a .b{top:0}")]
    [InlineData(".pane { &:global { &.open { top: 0 } } }", "Pane: &.open{top:0}")]
    [InlineData(".pane :global .a { .b { top: 0 } }", "Pane: & .a .b{top:0}")]
    [InlineData(".pane :global > .a { top: 0 }", "Pane: & >.a{top:0}")]
    [InlineData(":global { .a { top: 0; .b { top: 1px } } } .c { top: 0 }", "C: &{top:0}\n.a{top:0}\n.a .b{top:1px}")]
    [InlineData(":global { .a :local(.b) { top: 0 } :local { .c { top: 0 } } }", "B: .a &{top:0}\nC: &{top:0}")]
    [InlineData(":global .a :local { .b { top: 0 } }", "B: .a &{top:0}")]
    [InlineData(":global(.a) { .b { top: 0 } }", "B: .a &{top:0}")]
    [InlineData(".a:not(:global .b) { .c { top: 0 } }", "A: ~A\nC: .~A:not(.b) &{top:0}")]
    [InlineData(":global { @scope (.a) { .b { top: 0 } } }", "@scope (.a){.b{top:0}}")]
    [InlineData(".a :global(.b, .c) { top: 0 }", "A: & :is(.b,.c){top:0}")]
    [InlineData(":global(.b, .c) { top: 0 }", ".b,.c{top:0}")]
    [InlineData(".a:global(p) { top: 0 }", "A: &:is(p){top:0}")]
    [InlineData(
        $"@keyframes :local(k) {Frames} p {{ animation: local(k) }}",
        "K: @keyframes ~K{to{top:0}}\np{animation:~K}"
    )]
    [InlineData($":global {{ @keyframes k {Frames} p {{ animation: k }} }}", "@keyframes k{to{top:0}}\np{animation:k}")]
    [InlineData($"@keyframes :global k {Frames}", "@keyframes k{to{top:0}}")]
    [InlineData(
        $"@keyframes k {Frames} p {{ animation: global(k) 1s, :global(k) 2s, :local(k) 3s }}",
        "K: @keyframes ~K{to{top:0}}\np{animation:k 1s,k 2s,~K 3s}"
    )]
    public async Task Each_form_means_what_it_does_in_css_modules(string css, string expected)
    {
        var build = Sheet.Of(css);
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal(expected, Sheet.Describe(build.Table));
    }

    [Theory]
    [InlineData(".a :global, .b { .c { top: 0 } }", "ATOM054 «.a :global, .b» Some of these selectors")]
    [InlineData(":local(#top) { top: 0 }", "ATOM054 «#top» Only classes and keyframes")]
    [InlineData(":global .a :local #top { top: 0 }", "ATOM054 «#top» Only classes and keyframes")]
    public async Task A_form_that_cannot_be_followed_is_reported(string css, string warning)
    {
        using var project = new SavedProject(("F.css", css));
        Assert.StartsWith(warning, Assert.Single(await project.WarningsAsync()));
    }

    [Theory]
    [InlineData(".a :«global(») { top: 0 }", "needs a selector")]
    [InlineData(":global { «top: 0» }", "Expected a selector")]
    [InlineData(".a «>» :global { .b { top: 0 } }", "cannot end in a combinator")]
    public Task A_form_that_makes_no_selector_is_left_out_with_a_warning(string css, string message) =>
        Sheet.Of(css).AssertOnlyAsync("ATOM051", message);
}
