namespace StyleMiddleware.Compiler.Tests.Files;

public class MistakeTests
{
    [Theory]
    [InlineData(".a {\r\n  «colr»: red }", "ATOM010", "Did you mean 'color'?")]
    [InlineData(".a«:hovr» { top: 0 }", "ATOM011", ":hover")]
    [InlineData(".a { display: «flx» }", "ATOM012", "'flex'")]
    [InlineData(".a { «padding-top: 9px»; padding: 1px }", "ATOM014", "no effect")]
    [InlineData("@media («--tablt») { .a, .b { top: 0 } }", "ATOM003", "not a custom media query")]
    [InlineData(".card {} .a { composes: «crad» }", "ATOM002", "Did you mean 'card'?")]
    [InlineData(".a { composes: b from «'x.css'» }", "ATOM002", "No [CssFile] of this project names")]
    [InlineData(".a { «composes: .b» }", "ATOM001", "without dots")]
    [InlineData(".a { composes: b } .b { composes: «a» }", "ATOM007", "leads back")]
    [InlineData(".a {} p { «composes: a» }", "ATOM006", "only in the rule of a class")]
    [InlineData(".a { composes: «x\\\"y» from global }", "ATOM006", "ASCII letters")]
    [InlineData("\n.a «{» top: 0;\n.b { top: 0 }", "ATOM001", "never closed")]
    [InlineData(".a { top: 0; «/*» }", "ATOM001", "comment is never closed")]
    [InlineData(".«\0»a\0", "ATOM001", "UTF-16 without a byte-order mark")]
    [InlineData(".a-b {} .«a_b» {}", "ATOM052", "becomes 'AB_', because '.a-b' is 'AB'")]
    [InlineData(".«-mt-1» {} .mt-1 {}", "ATOM052", "becomes 'Mt1_', because '.mt-1' is 'Mt1'")]
    [InlineData(".«f» {}", "ATOM052", "name of its class")]
    [InlineData(".icon-x {} [«class^='icon-'»] { top: 0 }", "ATOM053", "other names in the page")]
    [InlineData(".a::after { content: 'caf«\uFFFD»' }", "ATOM031", "legacy code page")]
    public Task A_mistake_is_reported_at_its_place_in_the_file(string css, string id, string message) =>
        Sheet.Of(css).AssertOnlyAsync(id, message);

    [Theory]
    [InlineData(".a { «*zoom: 1»; top: 0 }", "Internet Explorer")]
    [InlineData(".a { top: 0; «_top: 1px» }", "Internet Explorer")]
    [InlineData(".a { top: 0; «top: 1px\\9»; }", "Internet Explorer")]
    [InlineData(".a { top: 0; «top: 1px\\0/»; }", "Internet Explorer")]
    [InlineData(".a { top: 0; «color: #fff \\9 »; }", "Internet Explorer")]
    [InlineData(".a { «filter: progid:DX.Gradient(a='#f', b=1)»; top: 0 }", "Internet Explorer")]
    [InlineData(".a { «filter: alpha(opacity=50)»; top: 0 }", "Internet Explorer")]
    [InlineData(".a { «width: expression(a > 1 ? '1px' : 'auto')»; top: 0 }", "Internet Explorer")]
    [InlineData(".a { top: 0; top: 1px «!ie» }", "important")]
    [InlineData(".a { «left:»; top: 0 }", "has no value")]
    [InlineData(".a { left: «0» right: 0; top: 0 }", "Expected ';'")]
    [InlineData(".a { «//» note\n left: 0; top: 0 }", "no '//' comments")]
    [InlineData(".a { background: «url(a »b.png); top: 0 }", "must be in quotes")]
    [InlineData(".a { content: «'x;»\n; top: 0 }", "never closed")]
    [InlineData(".a { top: 0 }«;» .a { left: 0 }", "spoils the rule")]
    [InlineData(".a { top: 0 } «}» .a { left: 0 }", "closes nothing")]
    [InlineData(".a { top: 0 } .a, «.5x» { left: 0 }", "cannot stand here")]
    [InlineData(".a { top: 0 } «@import» 'late.css';", "before all rules")]
    [InlineData("«@tailwind» base; .a { top: 0 }", "is not CSS")]
    [InlineData(".a { «@apply» p-4; top: 0 }", "composes")]
    [InlineData("@media print { «left: 0» } .a { top: 0 }", "Expected a selector")]
    public async Task What_browsers_skip_is_left_out_with_a_warning(string css, string message)
    {
        var build = Sheet.Of(css);
        await build.AssertOnlyAsync("ATOM051", message);
        Assert.Equal("A: &{top:0}", Sheet.Describe(build.Table));
    }

    [Theory]
    [InlineData("[CssFile(«\"..\\\\app/No.css\"»)] partial class F;", "ATOM050", "There is no file at '/app/No.css'")]
    [InlineData("[CssFile(«\"F.css\"»)] class F;", "ATOM004", "static partial class F")]
    [InlineData("[CssFile(«nameof(F) + \".css\"»)] partial class F;", "ATOM004", "one plain string")]
    public Task A_wrong_attribute_is_an_error(string code, string id, string message) =>
        new Build(code, ("/app/F.css", "")).AssertOnlyAsync(id, message);

    [Fact]
    public async Task A_class_gives_way_to_a_member_that_is_written_in_c_sharp()
    {
        var build = Sheet.Of(".«a» {} .to-string {}", "partial class F { public static object A => A_; }");
        await build.AssertOnlyAsync("ATOM052", "has a member 'A'");
    }

    [Fact]
    public async Task Nesting_without_end_is_one_error() =>
        Assert.Equal("ATOM008", Assert.Single(await Sheet.Of(new string('{', 100_000)).DiagnosticsAsync()).Id);

    [Fact]
    public void No_damage_to_a_file_crashes_the_generator_or_breaks_its_code()
    {
        const string Css = """
            @import url(a.css) print; @layer { .a:not(.b) > :global(.c), _:-x, i { composes: d; top: 0 !important } }
            .d { --x: { a: b }; animation: k 1s; .e & { content: "\"" } @media (--md) { top: 0 } }
            @keyframes k { 50%, to { top: 1px\9 } } @scope (.a) to (.b) { & { top: 0 } } /* */ @page :first { top: 0 }
            """;
        const string Debris = "{}()[];:,.&@\\\"'/* -#!$";
        var random = new Random(15);
        for (var round = 0; round < 300; round++)
        {
            var damaged = Css;
            for (var edit = 0; edit < 3; edit++)
            {
                var at = random.Next(damaged.Length - 8);
                damaged = damaged.Remove(at, random.Next(8)).Insert(at, Debris[random.Next(Debris.Length)].ToString());
            }

            var build = Sheet.Of(damaged);
            var result = build.Driver.RunGenerators(build.Input).GetRunResult();
            Assert.True(result.Results[0].Exception is null, damaged + result.Results[0].Exception);
            Assert.Empty(result.GeneratedTrees.SelectMany(tree => tree.GetDiagnostics()));
        }
    }
}
