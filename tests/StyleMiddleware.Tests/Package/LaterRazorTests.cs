using System.Text;

namespace StyleMiddleware.Tests.Package;

public class LaterRazorTests
{
    [Theory]
    [InlineData("_getChildContentAsync")]
    [InlineData("_startTagHelperWritingScope")]
    public async Task Pages_are_styled_with_one_warning_if_razor_has_no_such_field(string field)
    {
        // Asking for a name that Razor lacks is what a rename in Razor comes to.
        var site = await Workshop.PathAsync("renamed" + field);
        Workshop.Copy(await Workshop.Unlowered.Value, site);
        var assembly = Path.Combine(site, "StyleMiddleware.dll");
        var bytes = File.ReadAllBytes(assembly);
        bytes[bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(field))] = (byte)'x';
        File.WriteAllBytes(assembly, bytes);

        await using var server = await Server.RunAsync(site, "TestSite");
        foreach (var page in new[] { "Delivery/Cache", "Features/Elements", "Features/Library" })
        {
            await Tab.AssertStyledAsync($"{server.Url}/{page}");
        }

        Assert.Matches("<p b-\\w+ class", await server.HtmlAsync("/Features/Isolated"));
        Assert.Equal(2, server.Printed().Split("does not know").Length);
    }
}
