using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using StyleMiddleware.Hosting;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>A site with no style of ours, whose endpoint sends the .html files of a folder as pages.</summary>
internal static class OwnSite
{
    public const string Critical = "AtomicStyles:Stylesheets:Critical=true";
    public const string Slim = "Slim=true";
    public const string Strict = "AtomicStyles:Csp:Policy=default-src 'self' {inline}; img-src 'self' data:";

    public static string Page(string head, string body) =>
        $"<!DOCTYPE html><html><head>{head}</head><body>{body}</body></html>";

    public static string Link(string href, string more = "") => $"<link rel=\"stylesheet\" href=\"{href}\"{more}>";

    public static string Folder(params (string Path, string Text)[] files)
    {
        var folder = Directory.CreateTempSubdirectory("own-site-");
        Array.ForEach(files, file => Workshop.Write(folder.FullName, file.Path, file.Text));
        Suite.AtEnd(() =>
        {
            folder.Delete(recursive: true);
            return default;
        });
        return folder.FullName;
    }

    public static Task<Server> StartAsync(string folder, params string[] settings) =>
        StartAsync(folder, _ => { }, settings);

    /// <summary>Makes browsers wait for each .css file. A request in process does not.</summary>
    public static void SlowCss(WebApplication app, Func<HttpRequest, Task> wait) =>
        app.Use(
            async (context, next) =>
            {
                if (
                    context.Request.Path.Value.EndsWith(".css", StringComparison.Ordinal)
                    && IPAddress.IsLoopback(context.Connection.RemoteIpAddress)
                )
                {
                    await wait(context.Request).WaitAsync(context.RequestAborted);
                }

                await next(context);
            }
        );

    /// <summary>A page's blocks, once their files have been fetched.</summary>
    public static async Task<string[]> BlocksAsync(Server server, int count = 1, string path = "/page.html")
    {
        string[] blocks = [];
        await Suite.EventuallyAsync(
            async () => (blocks = Server.StylesOf(await server.HtmlAsync(path))).Length >= count,
            () => string.Join('\n', server.Logs)
        );
        return blocks;
    }

    /// <summary>The one thing that the log comes to say of a page, which stays as it is meanwhile.</summary>
    public static async Task<string> OnlyWarningAsync(Server server, string page, string path = "/page.html")
    {
        await Suite.EventuallyAsync(async () =>
        {
            var hasWarned = server.Logs.Ours.Length > 0;
            Assert.Equal(page, await server.HtmlAsync(path));
            return hasWarned;
        });
        return Assert.Single(server.Logs.Ours);
    }

    public static Task<Server> StartAsync(string folder, Action<WebApplication> first, params string[] settings) =>
        StartAsync(folder, _ => { }, first, settings);

    public static async Task<Server> StartAsync(
        string folder,
        Action<IServiceCollection> add,
        Action<WebApplication> first,
        params string[] settings
    )
    {
        var logs = new Logs();
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(OwnSite).Assembly.GetName().Name,
                ContentRootPath = folder,
                WebRootPath = folder,
                Args =
                [
                    "--environment=Production",
                    "--hostBuilder:reloadConfigOnChange=false",
                    .. settings.Select(setting => "--" + setting),
                ],
            }
        );
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders().AddProvider(logs);
        builder.Services.AddOutputCache();
        add(settings.Contains(Slim) ? builder.Services : builder.Services.AddStylesheetRequests());
        var app = builder.Build();
        first(app);
        app.UseRouting().UseStaticFiles().UseAtomicStyles().UseOutputCache();
        IResult Send(string name) =>
            Results.Content(File.ReadAllText($"{folder}/{name}.html"), "text/html; charset=utf-8");
        app.MapGet("/{name}.html", Send);
        app.MapGet("/{name}.cached", Send).CacheOutput();
        await app.StartAsync();
        return new Server(app.Urls.Single(), async () =>
        {
            await app.StopAsync();
            await app.DisposeAsync();
        }) { Logs = logs };
    }
}
