using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware;

/// <summary>Logs each problem that many requests share once, with the first path that had it.</summary>
internal sealed class SiteWarnings(ILogger logger)
{
    // Some name a file, and a page can link any number of those.
    private const int MostOfKind = 1000;

    private readonly ConcurrentDictionary<string, ConcurrentDictionary<string, bool>> loggedByKind = new();

    public void Once(string problem)
    {
        if (IsNew(problem, kind: ""))
        {
            logger.LeftOut(problem);
        }
    }

    /// <param name="path">The request's path.</param>
    /// <param name="problem">It goes on from the path.</param>
    /// <param name="kind">A constant, for a problem that is not one. No kind can crowd out another.</param>
    public void Once(PathString path, string problem, string? kind = null)
    {
        if (IsNew(problem, kind ?? "constant"))
        {
            logger.PageProblem(path, problem);
        }
    }

    private bool IsNew(string problem, string kind) =>
        loggedByKind.GetOrAdd(kind, static _ => new()) is var logged
        && !logged.ContainsKey(problem)
        && logged.Count < MostOfKind
        && logged.TryAdd(problem, true);
}
