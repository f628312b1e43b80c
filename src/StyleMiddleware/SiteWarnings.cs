using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware;

/// <summary>Logs each problem that many requests share once, with the first path that had it.</summary>
internal sealed class SiteWarnings(ILogger logger)
{
    // Some name a file, and a page can link any number of those.
    private const int Most = 1000;

    private readonly ConcurrentDictionary<string, bool> logged = new();

    public void Once(string problem)
    {
        if (IsNew(problem))
        {
            logger.LeftOut(problem);
        }
    }

    /// <param name="path">The request's path.</param>
    /// <param name="problem">One of a few constant texts, which goes on from the path.</param>
    public void Once(PathString path, string problem)
    {
        if (IsNew(problem))
        {
            logger.PageProblem(path, problem);
        }
    }

    private bool IsNew(string problem) =>
        !logged.ContainsKey(problem) && logged.Count < Most && logged.TryAdd(problem, true);
}
