using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using StyleMiddleware.Policies;

namespace StyleMiddleware.Tests.Security;

public class EndpointPolicyTests
{
    private static readonly string[] Named =
    [
        "AtomicStyles:Csp:Trial=" + Headers.Strict,
        "AtomicStyles:Csp:Named:maps={base}; font-src maps.example",
        "AtomicStyles:Csp:Named:plain=img-src plain.example",
        "AtomicStyles:Csp:Paths:/named=img-src path.example",
    ];

    [Theory]
    [InlineData("routing styles output-cache")]
    [InlineData("styles routing output-cache")]
    [InlineData("routing output-cache styles")]
    public async Task An_endpoint_s_choice_wins_over_its_path_also_on_a_cache_hit(string pipeline)
    {
        static IResult Page() => Results.Content("<p>", "text/html");

        await using var server = await Server.StartAsync(
            isFirst: false,
            app =>
            {
                var group = app.MapGroup("/named").WithCspPolicy("plain");
                group.MapGet("/plain", Page).CacheOutput();
                group.MapGet("/maps", Page).WithCspPolicy("Maps").CacheOutput();
                app.MapGet("/named/path", Page);
            },
            [.. Named, $"Pipeline={pipeline}"]
        );
        for (var i = 0; i < 2; i++)
        {
            AssertHasMaps(await server.Client.GetAsync("/named/maps"));
            var plain = await server.Client.GetAsync("/named/plain");
            Assert.Equal(["img-src plain.example"], [.. plain.Policies(), .. plain.Trials()]);
        }

        Assert.Equal(["img-src path.example"], (await server.Client.GetAsync("/named/path")).Policies());
    }

    [Fact]
    public async Task An_action_a_page_and_a_component_choose_by_the_attribute()
    {
        var builder = Server.Builder(new Logs(), Named);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddControllers().AddApplicationPart(typeof(StoresController).Assembly);
        builder.Services.AddRazorPages(options =>
            options.Conventions.AddPageApplicationModelConvention("/Themes", page =>
                page.EndpointMetadata.Add(new CspPolicyAttribute("maps"))
            )
        );
        await using var app = builder.Build();
        app.UseAtomicStyles();
        app.MapControllers();
        app.MapRazorPages();
        app.MapRazorComponents<TestSite.Components.Plain>()
            .AddAdditionalAssemblies(typeof(StoreMap).Assembly)
            .DisableAntiforgery();
        await app.StartAsync();

        using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };
        foreach (var path in new[] { "/stores/action", "/Themes", "/stores/component" })
        {
            AssertHasMaps(await client.GetAsync(path));
        }
    }

    [Theory]
    [InlineData(true, "Did you mean 'maps'?")]
    [InlineData(false, "Add it here.")]
    public async Task A_name_that_does_not_exist_stops_start_up(bool hasNames, string fix)
    {
        var error = await Assert.ThrowsAsync<OptionsValidationException>(() =>
            Server.StartAsync(
                isFirst: false,
                app => app.MapGet("/a", () => "").WithCspPolicy("mpas"),
                hasNames ? Named : []
            )
        );
        Assert.Contains($"GET /a asks for the policy 'mpas', which does not exist. {fix}", error.Message);
    }

    [Fact]
    public async Task A_policy_on_a_page_s_handler_stops_start_up_since_it_would_never_be_sent()
    {
        var handler = [CspPolicy("maps")] () => "";
        var page = new CompiledPageActionDescriptor { HandlerMethods = [new() { MethodInfo = handler.Method }] };
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            Server.StartAsync(isFirst: false, app => app.MapGet("/a", () => "").WithMetadata(page), Named)
        );
        Assert.Contains("Move it to the page model's class", error.Message);
    }

    [Theory]
    [InlineData("image/svg+xml", "/a", true)]
    [InlineData("application/xhtml+xml; charset=utf-8", "/a", true)]
    [InlineData("text/xml", "/free", false)]
    [InlineData("application/json", "/a", false)]
    public async Task Xml_has_a_policy_of_its_own(string type, string path, bool hasPolicy)
    {
        await using var server = await Server.StartAsync(
            isFirst: false,
            app => app.MapGet(path, () => Results.Content("<a/>", type)),
            "AtomicStyles:Csp:XmlPolicy=script-src 'none'",
            "AtomicStyles:Csp:Paths:/free="
        );
        Assert.Equal(hasPolicy ? ["script-src 'none'"] : [], (await server.Client.GetAsync(path)).Policies());
    }

    [Fact]
    public async Task Under_the_policy_for_xml_an_svg_keeps_its_colours_and_runs_no_script()
    {
        const string Svg = """
            <svg xmlns="http://www.w3.org/2000/svg"><rect style="fill: red"/><script>window.ran = true</script></svg>
            """;
        await using var server = await Server.StartAsync(
            isFirst: false,
            app => app.MapGet("/logo", () => Results.Content(Svg, "image/svg+xml")),
            "AtomicStyles:Csp:XmlPolicy=script-src 'none'"
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/logo");
        Assert.Equal("rgb(255, 0, 0)", await tab.StyleAsync("rect", "fill"));
        Assert.False(await tab.Page.EvaluateAsync<bool>("!!window.ran"));
    }

    private static void AssertHasMaps(HttpResponseMessage response)
    {
        Assert.EndsWith("; font-src 'self' maps.example", Assert.Single(response.Policies()));
        Assert.EndsWith("; font-src 'self' maps.example", Assert.Single(response.Trials()));
    }
}

[CspPolicy("plain")]
public sealed class StoresController : Controller
{
    [HttpGet("/stores/action")]
    [CspPolicy("maps")]
    public IActionResult Map() => Content("<p>", "text/html");
}

[Microsoft.AspNetCore.Components.Route("/stores/component")]
[CspPolicy("maps")]
public sealed class StoreMap : ComponentBase;
