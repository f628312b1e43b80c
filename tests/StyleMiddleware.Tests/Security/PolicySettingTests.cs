using Microsoft.Extensions.Options;
using StyleMiddleware.Security;

namespace StyleMiddleware.Tests.Security;

/// <summary>What the settings' policies come to, and what is said of them.</summary>
public sealed class PolicySettingTests : IDisposable
{
    private readonly Logs logs = new();

    [Theory]
    [InlineData("scirpt-src 'self'", "Did you mean script-src?")]
    [InlineData("frame-ancestor 'none'", "Did you mean frame-ancestors?")]
    [InlineData("img-src: 'self'", "Did you mean img-src?")]
    [InlineData("default-src self; style-src {inline}", "Write 'self'.")]
    [InlineData("script-src sha256-YQ==", "Write 'sha256-YQ=='.")]
    [InlineData("img-src data", "Write data:")]
    [InlineData("img-src 'data:'", "without quotes")]
    [InlineData("script-src 'unsafe-inlin'", "Did you mean 'unsafe-inline'?")]
    [InlineData("img-src 'self', https://a.example", "Remove the ',' or ';' before it")]
    [InlineData("object-src 'none' base-uri 'self'", "A ';' is missing before base-uri")]
    [InlineData("hologram-src 'self'", "sent as it is")]
    [InlineData("script-src 'quantum-safe'", "sent as it is")]
    public void A_slip_is_named_and_the_policy_is_sent_as_written(string policy, string warning)
    {
        Assert.Equal(policy, Read(new() { Policy = policy, Paths = { ["/a"] = "{base}" } }).Usual.Policy.Text);
        Assert.Contains(warning, Assert.Single(logs.Ours));
    }

    [Fact]
    public void A_right_policy_gets_no_word()
    {
        const string More =
            "; img-src data: *.a.example:* localhost; sandbox allow-scripts; webrtc 'block'; "
            + "trusted-types a 'allow-duplicates'; upgrade-insecure-requests; worker-src 'SELF' 'wasm-unsafe-eval'";
        Read(
            new()
            {
                Policy = Headers.Strict + More,
                Trial = Headers.Strict,
                Report = true,
            }
        );
        Assert.Empty(logs.Ours);
    }

    [Theory]
    [InlineData(
        "default-src 'self'; img-src 'self' style-src 'self' {inline}",
        "Policy: A ';' is missing before style-src"
    )]
    [InlineData("{base}; img-src *", "only at the start of a policy in Csp:Named")]
    public void A_policy_that_stops_start_up_names_its_slip(string policy, string error) =>
        Assert.Contains(
            error,
            Assert.Throws<OptionsValidationException>(() => Read(new() { Policy = policy })).Message
        );

    [Fact]
    public void What_would_fail_later_or_never_match_is_a_warning_now()
    {
        Read(
            new()
            {
                Policy = "default-src 'self'",
                ReportOnly = true,
                Trial = "style-src 'none'",
                Paths = { ["/Orders/{id}/edit"] = "{base}" },
                XmlPolicy = "default-src 'none'",
            }
        );
        Assert.Collection(
            logs.Ours,
            text => Assert.Contains("Csp:Policy: Enforcing it would stop start-up", text),
            text => Assert.Contains("Csp:Trial: Enforcing it would stop start-up", text),
            text => Assert.Contains("[CspPolicy]", text),
            text => Assert.Contains("turns it black", text)
        );
    }

    [Theory]
    [InlineData("img-src 'self'", "{base}; img-src a.b 'self'", "img-src 'self' a.b")]
    [InlineData("img-src 'none'", "{BASE};IMG-SRC a.b", "img-src a.b")]
    [InlineData("script-src {inline}", "{base}; worker-src blob:", "script-src {inline}; worker-src {inline} blob:")]
    [InlineData("child-src c.d", "{base}; frame-src a.b; frame-src e.f", "child-src c.d; frame-src c.d a.b e.f")]
    [InlineData("img-src *", "{base}; script-src a.b", "img-src *")]
    [InlineData(
        "img-src *",
        "{base}; object-src 'none'; form-action a.b",
        "img-src *; object-src 'none'; form-action a.b"
    )]
    [InlineData(
        "img-src c.d, img-src e.f",
        "{base}; img-src a.b, font-src g.h",
        "img-src c.d a.b, img-src e.f a.b, font-src g.h"
    )]
    public void An_exception_adds_to_its_base(string basis, string exception, string result)
    {
        var enforced = Read(new() { Policy = basis, Named = { ["a"] = exception } }).Named["A"];
        var tried = Read(new() { Trial = basis, Paths = { ["/a"] = exception } }).Paths[0].Policies;
        Assert.Equal((result, null), (enforced.Policy.Text, enforced.Trial));
        Assert.Equal((null, result, true), (tried.Policy, tried.Trial.Text, tried.Trial.IsReportOnly));
    }

    public void Dispose() => logs.Dispose();

    private SitePolicies Read(CspOptions csp) =>
        new PolicyReader(csp, needsInlineStyles: true, cdnUrl: null, new(logs.CreateLogger("StyleMiddleware"))).Read();
}
