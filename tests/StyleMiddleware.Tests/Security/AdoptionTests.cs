using System.Text.Json;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Security;

/// <summary>The manual's steps, with its own text, on the template for MVC with individual accounts.</summary>
public class AdoptionTests
{
    private const string Guide = "docs/security.md";
    private const string Orders = "Views/Home/Privacy.cshtml";

    private const string Leftovers = """
        <table class="table"><tr><td id="cell" style="padding: 0">1</td></tr></table>
        <p id="more" style="display: none">More</p>
        <form action="/Home/Index" onsubmit="return confirm('Delete it?')"><button id="delete">Delete</button></form>
        <script>document.getElementById("more").style.display = "";</script>
        """;

    private const string Mended = """
        <table class="table"><tr><td id="cell" css="padding: 0 !important">1</td></tr></table>
        <p id="more" hidden>More</p>
        <form action="/Home/Index" data-confirm="Delete it?"><button id="delete">Delete</button></form>
        <script csp-nonce>document.getElementById("more").hidden = false;</script>
        """;

    [Fact]
    public async Task A_site_gets_from_no_policy_to_a_strict_one_and_works_at_every_step()
    {
        var site = await Workshop.NewAsync("mvc", "Accounts", withPackage: true, "--auth", "Individual");
        Manual.FollowReadme(site, "Views", "Home/Index.cshtml");
        Workshop.Write(site, Orders, Leftovers);

        // The warnings are advice, also to a site that treats others as errors.
        Workshop.Edit(site, "Accounts.csproj", "</Project>", Manual.Blocks(Guide, "xml")[0] + "</Project>");
        var before = await Workshop.PathAsync("published/accounts");
        var build = await Command.DotnetAsync(
            site,
            ["publish", "-o", before, "-p:CompressionEnabled=false", "-p:TreatWarningsAsErrors=true", "-nowarn:NU1603"]
        );
        Assert.Equal(
            ["Privacy 1 ATOM130", "Privacy 2 ATOM130", "Privacy 3 ATOM131", "Privacy 4 ATOM133"],
            Regex
                .Matches(build, @"(\w+)\.cshtml\((\d+),[\d,]+\): warning (ATOM\d+)")
                .Select(match => match.Result("$1 $2 $3"))
                .Distinct()
                .Order()
        );

        await using (
            var tried = await Server.RunAsync(before, "Accounts", ["AtomicStyles:Csp:Policy=", .. Settings(0)])
        )
        {
            await using var tab = await WalkAsync(tried);
            string[] named = ["a style attribute", "an inline script", "an event handler"];
            await Suite.EventuallyAsync(
                () =>
                    Task.FromResult(
                        named.All(what => tried.Printed().Contains($"/Home/Privacy/{{id}} would be refused {what}"))
                    ),
                tried.Printed
            );
            Assert.Single(Regex.Matches(tried.Printed(), "refused a style attribute"));
        }

        Workshop.Write(site, Orders, Mended);
        File.AppendAllText(Path.Combine(site, "wwwroot/js/site.js"), Manual.Blocks(Guide, "js")[0]);
        var recipe = Manual.Blocks(Guide, "sh").Single().Trim().Split(' ');
        Assert.Equal("cp", recipe[0]);
        File.Copy(Path.Combine(site, recipe[1]), Path.Combine(site, recipe[2]));

        await using var server = await Server.RunAsync(await Workshop.PublishAsync(site), "Accounts", Settings(1));
        await using var strict = await WalkAsync(server);
        foreach (var page in new[] { "ForgotPassword", "Register", "Login" })
        {
            await strict.GoAsync($"{server.Url}/Identity/Account/{page}");
            await strict.Page.ClickAsync("form button[type=submit]");
            await strict.Page.GetByText("The Email field is required.").WaitForAsync();
        }

        Assert.Empty(strict.Problems);
        Assert.DoesNotContain("refused", server.Printed());
        Assert.Contains("'nonce-", Assert.Single((await server.Client.GetAsync("/")).Policies()));
    }

    private static string[] Settings(int block)
    {
        using var json = JsonDocument.Parse($"{{ {Manual.Blocks(Guide, "jsonc")[block]} }}");
        var csp = json.RootElement.GetProperty("AtomicStyles").GetProperty("Csp");
        return [.. csp.EnumerateObject().Select(setting => $"AtomicStyles:Csp:{setting.Name}={setting.Value}")];
    }

    private static async Task<Tab> WalkAsync(Server server)
    {
        var tab = await Tab.OpenAsync(server.Url + "/Home/Privacy");
        Assert.Equal(
            ("0px", "block"),
            (await tab.StyleAsync("#cell", "padding-top"), await tab.StyleAsync("#more", "display"))
        );

        string question = null;
        tab.Page.Dialog += async (_, dialog) =>
        {
            question = dialog.Message;
            await dialog.DismissAsync();
        };
        await tab.Page.ClickAsync("#delete");
        Assert.Equal(("Delete it?", server.Url + "/Home/Privacy"), (question, tab.Page.Url));
        return tab;
    }
}
