using System.Collections.Concurrent;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Primitives;

namespace StyleMiddleware.Settings;

/// <summary>
/// Notices a settings file that can no longer be read. The framework then empties its provider and tells nobody, so
/// the next change to any other file would apply settings without it.
/// </summary>
internal sealed class SettingsFiles
{
    // Each with the token that its next good reading fires.
    private readonly ConcurrentDictionary<FileConfigurationProvider, IChangeToken> broken = new();

    public SettingsFiles(IConfiguration configuration, ILogger logger, CancellationToken stopping)
    {
        foreach (var provider in ProvidersOf(configuration))
        {
            void OnFailure(FileLoadExceptionContext failure)
            {
                // The app's own handler has run, and may have chosen to go on without the file.
                if (!failure.Ignore)
                {
                    broken[provider] = provider.GetReloadToken();
                    var cause = failure.Exception.GetBaseException().Message;
                    logger.BadReload($"'{provider.Source.Path}' cannot be read. {cause}", exception: null);
                }
            }

            provider.Source.OnLoadException += OnFailure;
            stopping.Register(() => provider.Source.OnLoadException -= OnFailure);
        }
    }

    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">A file is still broken.</exception>
    public void RequireAll()
    {
        if (broken.FirstOrDefault(file => !file.Value.HasChanged).Key is { } provider)
        {
            throw SettingsException.For("", $"'{provider.Source.Path}' still cannot be read. Mend it first.");
        }
    }

    private static IEnumerable<FileConfigurationProvider> ProvidersOf(IConfiguration configuration) =>
        ((configuration as IConfigurationRoot)?.Providers ?? []).SelectMany(provider =>
            provider switch
            {
                FileConfigurationProvider file => [file],
                ChainedConfigurationProvider chained => ProvidersOf(chained.Configuration),
                _ => [],
            }
        );
}
