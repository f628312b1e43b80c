using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Analyzers;

namespace StyleMiddleware.Compiler.Tests;

public class PolicyAuditTests
{
    private const string View = "/app/Views/Index.cshtml";
    private const string Component = "/app/Card.razor";
    private const string InArea = "/app/Areas/Identity/Pages/_Scripts.cshtml";

    [Theory]
    [InlineData(View, """<td class="a" «style»="padding: 0">""", "ATOM130", "css=\"…\", with !important")]
    [InlineData(View, """<p «STYLE» = 'display: none;'>""", "ATOM130", "el.hidden")]
    [InlineData(View, """<p «style»="width: @(a > b ? "1px" : "2px")">""", "ATOM130", "[Css] method")]
    [InlineData(Component, """<p «style»="color: red">""", "ATOM130", "[Css] style")]
    [InlineData(View, """<form «onsubmit»="return confirm('Sure?')">""", "ATOM131", "without asking")]
    [InlineData(Component, "<img\n  «onerror»=hide()>", "ATOM131", "addEventListener(\"error\"")]
    [InlineData(View, """<a «href»=" JavaScript:void(0)">""", "ATOM132", "<button")]
    [InlineData(View, "<«script»>go()</script>", "ATOM133", "<script csp-nonce>")]
    [InlineData(View, """<«script» type="module" csp-nonce="false">go()</script>""", "ATOM133", "<script csp-nonce>")]
    [InlineData(View, """<«style» title="no csp-nonce here">p { }</style>""", "ATOM133", "<style csp-nonce>")]
    [InlineData(Component, "<«script»>go()</script>", "ATOM133", "GetCspNonce()")]
    [InlineData(InArea, """<«script» type="importmap"></script>""", "ATOM133", "@addTagHelper")]
    [InlineData(InArea, """<«script» src="a.js" asp-fallback-test="a"></script>""", "ATOM133", "@addTagHelper")]
    [InlineData(InArea, """<«link» href="a.css" asp-fallback-test-class="a" />""", "ATOM133", "@addTagHelper")]
    [InlineData(InArea, "<script «csp-nonce»>go()</script>", "ATOM134", "@addTagHelper")]
    [InlineData(Component, "<style «csp-nonce»>p { }</style>", "ATOM134", "no tag helpers")]
    public async Task What_a_strict_policy_refuses_is_named_at_its_place(
        string path,
        string markup,
        string id,
        string fix
    )
    {
        var found = Assert.Single(await AuditAsync(path, markup));
        var span = found.Location.SourceSpan;
        Assert.Equal((id, markup.IndexOf('«'), markup.IndexOf('»') - 1), (found.Id, span.Start, span.End));
        Assert.Contains(fix, found.GetMessage(null));
        Assert.Equal(id == "ATOM134" ? 1 : 0, (await AuditAsync(path, markup, isOn: false)).Count);
    }

    [Theory]
    [InlineData(View, """<script csp-nonce>go()</script><style nonce="@nonce">p { }</style>""")]
    [InlineData(View, """<script src="a.js"></script><script type="importmap"></script>""")]
    [InlineData(View, """<script type="application/ld+json">{}</script><script type="text/template">a</script>""")]
    [InlineData(View, """@* <p style="a: b"> *@ <!-- <p onclick="a()"> --> <p title='style="a"' style="">""")]
    [InlineData(
        View,
        """<p data-style="a" :style="b" hx-on:click="c" once="d" style-name="@S.A" title="javascript:">"""
    )]
    [InlineData(View, """@* csp-audit: off *@ <td style="padding: 0">""")]
    [InlineData(Component, """<button @onclick="Go"></button><Grid Style="a" OnSort="Sort" />""")]
    [InlineData(InArea, """<script type="importmap" nonce="@n"></script><script src="a.js"></script>""")]
    [InlineData(InArea, Build.Imports + "\n<script csp-nonce>go()</script>")]
    public async Task What_it_allows_is_not(string path, string markup) => Assert.Empty(await AuditAsync(path, markup));

    [Theory]
    [InlineData("samples")]
    [InlineData("src/StyleMiddleware.Templates")]
    public async Task The_samples_and_the_templates_have_nothing_to_mend(string folder)
    {
        var views = Directory
            .GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cshtml" or ".razor")
            .Select(path => (path, File.ReadAllText(path)))
            .ToArray();
        Assert.NotEmpty(views);
        Assert.Empty(await AuditAsync(new Build("", views), isOn: true));
    }

    private static Task<List<Diagnostic>> AuditAsync(string path, string markup, bool isOn = true) =>
        AuditAsync(new Build("", ("/app/Views/_ViewImports.cshtml", Build.Imports), (path, markup)), isOn);

    private static async Task<List<Diagnostic>> AuditAsync(Build build, bool isOn) =>
        [
            .. await build
                .Input.WithAnalyzers([new PolicyAnalyzer()], new AnalyzerOptions(build.Files, new Project(isOn)))
                .GetAnalyzerDiagnosticsAsync(),
        ];

    private sealed class Project(bool isOn) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Properties(isOn);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Properties(bool isOn) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = isOn && key == "build_property.AtomicStylesCspAudit" ? "true" : null;
            return value is not null;
        }
    }
}
