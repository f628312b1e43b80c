using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;
using StyleMiddleware.Delivery;
using StyleMiddleware.Settings;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Hosting;

/// <summary>Builds one app's site at start-up, and again whenever its settings or code change.</summary>
internal sealed class StyleHost
{
    private static readonly ConditionalWeakTable<IHostEnvironment, StyleHost> Hosts = [];

    private readonly IServiceProvider services;
    private readonly Action<AtomicStylesOptions>? configure;
    private readonly IConfiguration configuration;
    private readonly ILogger logger;
    private readonly Lock reloading = new();

    public StyleHost(IServiceProvider services, Action<AtomicStylesOptions>? configure)
    {
        this.services = services;
        this.configure = configure;
        configuration = services.GetRequiredService<IConfiguration>();
        logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("StyleMiddleware");
        Environment = services.GetRequiredService<IHostEnvironment>();
        Stopping = services.GetService<IHostApplicationLifetime>()?.ApplicationStopping ?? default;
        Current = new CurrentSite(Environment, Build(ReadCatalog()));

        var subscription = ChangeToken.OnChange(configuration.GetReloadToken, () => Reload(stylesChanged: false));
        Stopping.Register(subscription.Dispose);
        Hosts.AddOrUpdate(Environment, this);
    }

    public static IEnumerable<StyleHost> Running =>
        Hosts.Select(entry => entry.Value).Where(host => !host.Stopping.IsCancellationRequested);

    public IHostEnvironment Environment { get; }

    public CancellationToken Stopping { get; }

    public CurrentSite Current { get; }

    public void Reload(bool stylesChanged)
    {
        lock (reloading)
        {
            try
            {
                Current.Replace(Build(stylesChanged ? ReadCatalog() : Current.Site.Sheet.Catalog));
            }
            catch (Exception exception)
            {
                // This runs on a file watcher's thread, where nobody else would see the failure.
                logger.BadReload(exception.Message, exception is OptionsValidationException ? null : exception);
            }
        }
    }

    private Catalog ReadCatalog() => new(StyledAssemblies.OfApp(services));

    private Site Build(Catalog catalog)
    {
        var options = OptionsReader.Read(configuration);
        foreach (var setup in services.GetServices<IConfigureOptions<AtomicStylesOptions>>())
        {
            setup.Configure(options);
        }

        configure?.Invoke(options);
        return SiteBuilder.Build(catalog, options, Environment.IsDevelopment(), logger);
    }
}
