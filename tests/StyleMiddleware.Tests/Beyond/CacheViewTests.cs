namespace StyleMiddleware.Tests.Beyond;

public class CacheViewTests
{
    [Fact]
    public async Task On_net_11_what_a_cache_view_replays_is_styled_from_the_head()
    {
        var site = Repository.PathOf("tests/Sites/TestSite");
        var output = Path.GetRelativePath(Repository.PathOf("tests/StyleMiddleware.Tests"), AppContext.BaseDirectory);
        await using var server = await Net11.RunAsync(Path.Combine(site, output), "TestSite", $"contentRoot={site}");

        var (miss, hit) = (await server.HtmlAsync("/Replayed"), await server.HtmlAsync("/Replayed"));
        Assert.Equal(miss.Split("<main")[1].Split("</main>")[0], hit.Split("<main")[1].Split("</main>")[0]);
        Assert.DoesNotContain("<style", hit.Split("</head>")[1]);
        await using var tab = await Tab.OpenAsync(server.Url + "/Replayed", blockSheet: true);
        await tab.AssertExpectationsAsync();
    }
}
