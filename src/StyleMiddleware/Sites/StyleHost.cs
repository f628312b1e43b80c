using System.Diagnostics.Metrics;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Deferring;
using StyleMiddleware.Delivery;
using StyleMiddleware.Fetching;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Sites;

/// <summary>Builds one app's site, and again whenever its settings or code change.</summary>
internal sealed class StyleHost
{
    private static readonly ConditionalWeakTable<object, StyleHost> Hosts = [];

    private readonly Func<Catalog> readCatalog;
    private readonly List<Action<AtomicStylesOptions>> setups;
    private readonly IConfiguration configuration;
    private readonly StylesheetFiles files;
    private readonly Meters meters;
    private readonly SettingsFiles settingsFiles;
    private readonly bool isDevelopment;
    private readonly bool isInPipeline;
    private readonly ILogger logger;
    private readonly Lock reloading = new();

    // The services may be those of a scope, so nothing keeps them.
    private StyleHost(IServiceProvider services, Action<AtomicStylesOptions>? configure, bool isInPipeline)
    {
        this.isInPipeline = isInPipeline;
        var roots = StyledAssemblies.RootsOf(services);
        readCatalog = () => new Catalog(StyledAssemblies.WithLibraries(roots));
        setups =
        [
            .. services
                .GetServices<IConfigureOptions<AtomicStylesOptions>>()
                .Select(setup => (Action<AtomicStylesOptions>)setup.Configure),
        ];
        if (configure is not null)
        {
            setups.Add(configure);
        }

        configuration = services.GetService<IConfiguration>() ?? new ConfigurationBuilder().Build();
        files = new StylesheetFiles(services);
        meters = new Meters(services.GetService<IMeterFactory>());
        isDevelopment = services.GetService<IHostEnvironment>()?.IsDevelopment() == true;
        logger = services.GetService<ILoggerFactory>()?.CreateLogger("StyleMiddleware") ?? NullLogger.Instance;
        Stopping = services.GetService<IHostApplicationLifetime>()?.ApplicationStopping ?? default;
        Current = new CurrentSite(Build(readCatalog()));

        settingsFiles = new SettingsFiles(configuration, logger, Stopping);
        var subscription = ChangeToken.OnChange(configuration.GetReloadToken, () => Reload(stylesChanged: false));
        Stopping.Register(subscription.Dispose);
    }

    public static IEnumerable<StyleHost> Running =>
        Hosts.Select(entry => entry.Value).Where(host => !host.Stopping.IsCancellationRequested);

    public CancellationToken Stopping { get; }

    public CurrentSite Current { get; }

    /// <summary>Makes the host that an app's middleware uses.</summary>
    public static StyleHost Start(IServiceProvider services, Action<AtomicStylesOptions>? configure)
    {
        var host = new StyleHost(services, configure, isInPipeline: true);
        Hosts.AddOrUpdate(AppOf(services), host);
        return host;
    }

    /// <summary>
    /// The host of the app that some services belong to. One without our middleware, such as a worker, gets one now.
    /// </summary>
    public static StyleHost For(IServiceProvider services) =>
        Hosts.GetValue(AppOf(services), _ => new StyleHost(services, configure: null, isInPipeline: false));

    /// <summary>Whether an app has styles and never called <c>UseAtomicStyles</c>.</summary>
    public static bool IsMissingFrom(IServiceProvider services)
    {
        Hosts.TryGetValue(AppOf(services), out var host);
        return host is not { isInPipeline: true } && StyledAssemblies.AppHasStyles(services);
    }

    public void Reload(bool stylesChanged)
    {
        lock (reloading)
        {
            try
            {
                settingsFiles.RequireAll();
                Current.Replace(Build(stylesChanged ? readCatalog() : Current.Site.Sheet.Catalog));
            }
            catch (Exception exception)
            {
                // This runs on a file watcher's thread, where nobody else would see the failure.
                logger.BadReload(exception.Message, exception is OptionsValidationException ? null : exception);
            }
        }
    }

    // An object that the app's services and those of all its scopes share.
    private static object AppOf(IServiceProvider services) =>
        services.GetService<IHostEnvironment>() ?? services.GetService<IServiceScopeFactory>() ?? (object)services;

    private Site Build(Catalog catalog)
    {
        foreach (var slip in SectionSlips.In(configuration))
        {
            logger.LeftOut(slip);
        }

        var options = OptionsReader.Read(configuration);
        setups.ForEach(setup => setup(options));
        return SiteBuilder.Build(catalog, options, files, meters, isDevelopment, logger);
    }
}
