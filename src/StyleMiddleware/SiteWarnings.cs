using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware;

/// <summary>Logs each problem that many requests share once, with the first path that had it.</summary>
internal sealed class SiteWarnings(ILogger logger)
{
    private readonly ConcurrentDictionary<string, bool> logged = new();

    /// <param name="problem">One of a few constant texts.</param>
    public void Once(string problem)
    {
        if (logged.TryAdd(problem, true))
        {
            logger.LeftOut(problem);
        }
    }

    /// <param name="path">The request's path.</param>
    /// <param name="problem">One of a few constant texts, which goes on from the path.</param>
    public void Once(PathString path, string problem)
    {
        if (logged.TryAdd(problem, true))
        {
            logger.PageProblem(path, problem);
        }
    }
}
