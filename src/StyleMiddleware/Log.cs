using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware;

internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Warning, "{Problem}")]
    public static partial void LeftOut(this ILogger logger, string problem);

    [LoggerMessage(2, LogLevel.Error, "The changed settings were not applied, and the last good ones stay. {Problem}")]
    public static partial void BadReload(this ILogger logger, string problem, Exception? exception);

    [LoggerMessage(
        3,
        LogLevel.Warning,
        "{Path} was kept out of the cache, as other pages may be, because it holds a nonce. "
            + "To cache pages, set AtomicStyles:Csp:Policy instead of options.Nonce, "
            + "and read the nonce only while rendering."
    )]
    public static partial void NotCached(this ILogger logger, PathString path);
}
