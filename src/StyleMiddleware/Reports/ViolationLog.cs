using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware.Reports;

/// <summary>Logs each distinct violation once. Whatever is posted, the memory, the log and the work stay bounded.</summary>
/// <param name="folder">The path under which reports are taken.</param>
/// <param name="logger">Where they go.</param>
/// <param name="time">The clock for the limits.</param>
internal sealed class ViolationLog(string folder, ILogger logger, TimeProvider time)
{
    public const string File = "/csp-report";
    public const string RouteKey = "route";
    public const string ReportOnlyKey = "report-only";
    public const int MostKept = 500;
    public const int MostRequestsInSecond = 200;

    private static readonly TimeSpan Pause = TimeSpan.FromHours(1);
    private static readonly string IsFull =
        $"{MostKept} distinct policy violations have been logged, so new ones are left out for an hour.";

    private readonly Lock changing = new();
    private readonly OrderedDictionary<Violation, (Violation First, long Count)> seen = [];
    private long? fullSince;
    private long second;
    private int requests;

    /// <summary>The first report of each kind, and how many there were.</summary>
    public List<(Violation First, long Count)> All
    {
        get
        {
            lock (changing)
            {
                return [.. seen.Values];
            }
        }
    }

    /// <summary>Where a page reports. It says its route there, so that <c>/Orders/1</c> and <c>/Orders/2</c> are one.</summary>
    public string UrlFor(HttpContext page, bool isReportOnly)
    {
        // These two would end a directive.
        var root = page.Request.PathBase.ToUriComponent().Replace(";", "%3B").Replace(",", "%2C");
        var route = page.GetEndpoint() is RouteEndpoint endpoint ? RouteOf(endpoint.RoutePattern) : "";
        return $"{root}{folder}{File}?{RouteKey}={Uri.EscapeDataString(route)}{(isReportOnly ? "&" + ReportOnlyKey : "")}";
    }

    /// <summary>Counts a request, and says whether it is within the rate.</summary>
    public bool TakesRequest()
    {
        var now = time.GetTimestamp() / time.TimestampFrequency;
        lock (changing)
        {
            (second, requests) = (now, now == second ? requests + 1 : 1);
            return requests <= MostRequestsInSecond;
        }
    }

    public void Add(Violation violation)
    {
        var kind = violation.Kind;
        bool isLast;
        lock (changing)
        {
            if (seen.TryGetValue(kind, out var known))
            {
                seen[kind] = (known.First, known.Count + 1);
                return;
            }

            if (fullSince is { } since)
            {
                if (time.GetElapsedTime(since) < Pause)
                {
                    return;
                }

                // Forged reports must not hide real ones for good.
                seen.Clear();
            }

            seen.Add(kind, (violation, 1));
            isLast = seen.Count == MostKept;
            fullSince = isLast ? time.GetTimestamp() : null;
        }

        logger.Violated(violation.Route, violation.Problem, violation.Fix);
        if (isLast)
        {
            logger.LeftOut(IsFull);
        }
    }

    // One pattern serves all of MVC's actions, and each action's endpoint fixes its own values.
    private static string RouteOf(RoutePattern pattern)
    {
        string TextOf(RoutePatternPart part) =>
            part switch
            {
                RoutePatternParameterPart { Name: var name } => pattern.RequiredValues.GetValueOrDefault(name) as string
                    ?? $"{{{name}}}",
                RoutePatternLiteralPart literal => literal.Content,
                RoutePatternSeparatorPart separator => separator.Content,
                _ => "",
            };

        return "/"
            + string.Join('/', pattern.PathSegments.Select(segment => string.Concat(segment.Parts.Select(TextOf))));
    }
}
