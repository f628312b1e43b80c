using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware;

internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Warning, "{Problem}")]
    public static partial void LeftOut(this ILogger logger, string problem);

    [LoggerMessage(2, LogLevel.Error, "The changed settings were not applied, and the last good ones stay. {Problem}")]
    public static partial void BadReload(this ILogger logger, string problem, Exception? exception);

    [LoggerMessage(3, LogLevel.Warning, "{Path} {Problem}")]
    public static partial void PageProblem(this ILogger logger, PathString path, string problem);

    [LoggerMessage(30, LogLevel.Warning, "{Route} {Problem} {Fix}")]
    public static partial void Violated(this ILogger logger, string route, string problem, string fix);

    [LoggerMessage(9, LogLevel.Error, "UseAtomicStyles() stands {Place}. Move it before {Call}.")]
    public static partial void Misplaced(this ILogger logger, string place, string call);
}
