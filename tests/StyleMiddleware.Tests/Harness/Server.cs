using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;
using Alba;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware.Tests.Harness;

/// <summary>A site that listens on loopback: the test site in this process, or any published one in its own.</summary>
internal sealed class Server(string url, Func<ValueTask> stop) : IAsyncDisposable
{
    public static Lazy<Task<Server>> Usual { get; } = Suite.Once(() => StartAsync());

    public string Url { get; } = url;

    public HttpClient Client { get; } =
        new(new HttpClientHandler { AutomaticDecompression = DecompressionMethods.All }) { BaseAddress = new Uri(url) };

    public Logs Logs { get; init; }

    public IServiceProvider Services { get; private init; }

    /// <summary>The output of a site in a process of its own.</summary>
    public Func<string> Printed { get; private init; }

    /// <param name="settings">Each as on a command line, without the dashes: <c>AtomicStyles:Delivery=Link</c>.</param>
    public static Task<Server> StartAsync(params string[] settings) => StartAsync(null, null, settings);

    public static Task<Server> StartAsync(
        Action<AtomicStylesOptions> configure,
        Action<WebApplication> first,
        params string[] settings
    ) =>
        StartWithAsync(
            app =>
            {
                first?.Invoke(app);
                Startup.UsePipeline(app, configure);
            },
            settings
        );

    /// <summary>The usual site, with more middleware before or after all of its own.</summary>
    public static Task<Server> StartAsync(bool isFirst, Action<WebApplication> use, params string[] settings) =>
        isFirst
            ? StartAsync(null, use, settings)
            : StartWithAsync(
                app =>
                {
                    Startup.UsePipeline(app, null);
                    use(app);
                },
                settings
            );

    public static async Task<Server> StartWithAsync(Action<WebApplication> usePipeline, params string[] settings)
    {
        var logs = new Logs();
        var builder = Builder(logs, settings);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        usePipeline(app);
        await app.StartAsync();
        return new Server(app.Urls.Single(), async () =>
        {
            await app.StopAsync();
            await app.DisposeAsync();
        }) { Logs = logs, Services = app.Services };
    }

    public static Task<IAlbaHost> AlbaAsync(params string[] settings) =>
        AlbaHost.For(Builder(new Logs(), settings), app => Startup.UsePipeline(app, null));

    public static async Task<Server> RunAsync(
        string folder,
        string name,
        string[] settings = null,
        int? port = null,
        params (string, string)[] environment
    )
    {
        var address = $"http://127.0.0.1:{port ??= Command.FreePort()}";
        var program = Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name);
        var runtime = Path.GetFullPath(
            "../../..",
            System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory()
        );
        var command = await new Command(
            folder,
            program,
            [
                $"--urls={address}",
                "--Logging:LogLevel:Default=Warning",
                .. (settings ?? []).Select(setting => "--" + setting),
            ],
            [("DOTNET_ROOT", runtime), .. environment]
        ).ListeningAsync(port.Value);
        return new Server(address, () =>
        {
            command.Dispose();
            return default;
        }) { Printed = () => command.Output };
    }

    /// <summary>Runs a project of the solution as it was built with these tests.</summary>
    public static Task<Server> RunBuiltAsync(string project, params string[] settings)
    {
        var output = Path.GetRelativePath(Repository.PathOf("tests/StyleMiddleware.Tests"), AppContext.BaseDirectory);
        var folder = Repository.PathOf(project);
        return RunAsync(
            Path.Combine(folder, output),
            Path.GetFileName(project),
            [$"contentRoot={folder}", .. settings]
        );
    }

    public static string SheetOf(string html) =>
        Regex.Match(html, "href=\"([^\"]*/_styles/site[^\"]*)\"").Groups[1].Value;

    public static string[] StylesOf(string html) =>
        [
            .. Regex
                .Matches(html, "<style[^>]*>(.*?)</style>", RegexOptions.Singleline)
                .Select(match => match.Groups[1].Value),
        ];

    public static string[] NoncesOf(string text) =>
        [
            .. Regex
                .Matches(text, "(?<=nonce=\"|'nonce-)[^\"']+")
                .Select(match => WebUtility.HtmlDecode(match.Value))
                .Distinct(),
        ];

    public async Task<string> HtmlAsync(string path) => await (await Client.GetAsync(path)).Content.ReadAsStringAsync();

    public async Task<string> SheetAsync(string page = "/Mvc") =>
        await Client.GetStringAsync(SheetOf(await HtmlAsync(page)));

    public ValueTask DisposeAsync()
    {
        Client.Dispose();
        return stop();
    }

    public static WebApplicationBuilder Builder(Logs logs, string[] settings)
    {
        // Each host would otherwise hold file watchers, of which a machine allows few.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = "TestSite",
                ContentRootPath = Repository.PathOf("tests/Sites/TestSite"),
                Args =
                [
                    "--environment=Production",
                    "--hostBuilder:reloadConfigOnChange=false",
                    .. settings.Select(setting => "--" + setting),
                ],
            }
        );
        if (builder.Configuration["File"] is { } file)
        {
            builder.Configuration.AddJsonFile(file, optional: false, reloadOnChange: true);
        }

        builder.WebHost.UseStaticWebAssets();
        builder.Logging.ClearProviders().AddProvider(logs);
        Startup.AddServices(builder);
        return builder;
    }
}

/// <summary>The warnings and errors that a host logged.</summary>
internal sealed class Logs : ConcurrentQueue<(string Category, string Text)>, ILoggerProvider
{
    public string[] Ours => [.. this.Where(entry => entry.Category == "StyleMiddleware").Select(entry => entry.Text)];

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void Dispose() { }

    private sealed class Logger(Logs logs, string category) : ILogger
    {
        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter
        )
        {
            if (IsEnabled(logLevel))
            {
                logs.Enqueue((category, formatter(state, exception) + exception?.Message));
            }
        }
    }
}
