using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;
using StyleMiddleware.Settings;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Hosting;

/// <summary>One app's state: its current <see cref="Site"/>, replaced whole when settings or code change.</summary>
internal sealed class StyleHost
{
    // The environment is the one object that an app's services and every request's services share.
    private static readonly ConditionalWeakTable<IHostEnvironment, StyleHost> Hosts = [];

    private readonly IServiceProvider services;
    private readonly Action<AtomicStylesOptions>? configure;
    private readonly ILogger logger;
    private readonly Lock reloading = new();
    private volatile Site current;
    private volatile TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public StyleHost(IServiceProvider services, Action<AtomicStylesOptions>? configure)
    {
        (this.services, this.configure) = (services, configure);
        Environment = services.GetRequiredService<IHostEnvironment>();
        Stopping = services.GetService<IHostApplicationLifetime>()?.ApplicationStopping ?? default;
        logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("StyleMiddleware");
        current = Build(new Catalog(Roots(services)));

        var subscription = ChangeToken.OnChange(services.GetRequiredService<IConfiguration>().GetReloadToken, () =>
            Reload(stylesChanged: false)
        );
        Stopping.Register(subscription.Dispose);
        Hosts.AddOrUpdate(Environment, this);
    }

    public static IEnumerable<StyleHost> Running =>
        Hosts.Select(entry => entry.Value).Where(host => !host.Stopping.IsCancellationRequested);

    public IHostEnvironment Environment { get; }

    public CancellationToken Stopping { get; }

    public Site Current => current;

    /// <summary>Completes when <see cref="Current"/> is next replaced.</summary>
    public Task Changed => changed.Task;

    /// <summary>Whether an app has styles and never called <c>UseAtomicStyles</c>.</summary>
    public static bool IsMissingFrom(IServiceProvider? services) =>
        services?.GetService<IHostEnvironment>() is { } environment
        && !Hosts.TryGetValue(environment, out _)
        && Roots(services)
            .Any(assembly =>
                CompilerServices.CompiledStyles.Of(assembly)?.Table is { Members.Count: > 0 } or { Globals.Count: > 0 }
            );

    public void Reload(bool stylesChanged)
    {
        lock (reloading)
        {
            try
            {
                current = Build(stylesChanged ? new Catalog(Roots(services)) : current.Catalog);
                Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
            }
            catch (Exception exception)
            {
                // This runs on a file watcher's thread, where nobody else would see the failure.
                logger.BadReload(exception.Message, exception is OptionsValidationException ? null : exception);
            }
        }
    }

    // The app's own table lists the libraries that it was built with. Application parts add those loaded as plug-ins.
    private static IEnumerable<Assembly> Roots(IServiceProvider services)
    {
        var app = FindAssembly(services.GetRequiredService<IHostEnvironment>().ApplicationName)
            ?? Assembly.GetEntryAssembly();
        var parts = services
            .GetService<ApplicationPartManager>()
            ?.ApplicationParts.OfType<AssemblyPart>()
            .Select(part => part.Assembly)
            ?? [];
        return parts
            .Where(part => part != app)
            .OrderBy(part => part.FullName, StringComparer.Ordinal)
            .Append(app)
            .OfType<Assembly>();
    }

    private static Assembly? FindAssembly(string name) =>
        Array.Find(AppDomain.CurrentDomain.GetAssemblies(), assembly => assembly.GetName().Name == name);

    private Site Build(Catalog catalog)
    {
        var options = OptionsReader.Read(services.GetRequiredService<IConfiguration>());
        foreach (var setup in services.GetServices<IConfigureOptions<AtomicStylesOptions>>())
        {
            setup.Configure(options);
        }

        configure?.Invoke(options);
        return new Site(catalog, options, Environment.IsDevelopment(), logger);
    }
}
