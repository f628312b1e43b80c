namespace StyleMiddleware.Tests.Harness;

public class EnginesTests
{
    [Theory]
    [InlineData(Engine.Chromium, "Google Inc.")]
    [InlineData(Engine.Firefox, "")]
    [InlineData(Engine.WebKit, "Apple Computer, Inc.")]
    public async Task A_script_runs_in_the_engine_that_is_asked_for(Engine engine, string vendor) =>
        Assert.Equal($"✓{vendor}", await Engines.RunAsync<string>(engine, "mark => mark + navigator.vendor", "✓"));

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_script_that_throws_fails_its_test(Engine engine)
    {
        var site = (await Server.Usual.Value).Url;
        var script = "async () => { throw new Error((await visit('/Themes')).document.title); }";
        var run = Engines.RunAsync<string>(engine, script, site: site);
        Assert.Contains("Error: Test", (await Assert.ThrowsAsync<InvalidOperationException>(() => run)).Message);
    }
}
