using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Deferring;

/// <summary>Tells the developer what pages still wait for: in the log, the meters, and the page at <c>/_styles/</c>.</summary>
internal sealed class Verdicts(SiteWarnings warnings, Meters meters)
{
    private const int MostPages = 200;

    private readonly ConcurrentDictionary<string, Verdict> byPage = new();

    public IEnumerable<Verdict> All => byPage.Values.OrderBy(verdict => verdict.Page, StringComparer.Ordinal);

    public void Give(PathString page, LinkPlan plan, bool isKept)
    {
        meters.CountDeferred(plan.Links.Count);
        foreach (var wait in plan.Blocked)
        {
            meters.CountBlocking(wait.Cause.Kind);
            Log(page, wait);
        }

        foreach (var wait in plan.Scripts)
        {
            Log(page, wait);
        }

        if (isKept && (byPage.ContainsKey(page) || byPage.Count < MostPages))
        {
            var files = plan.Links.Select(link => new FileUse(
                link.Name,
                link.File?.WithImports.Sum(part => part.Parsed.Length),
                link.Block?.Utf8.Length
            ));
            byPage[page] = new Verdict(page, [.. plan.Waits.Select(wait => wait.Text)], [.. files]);
        }
    }

    private void Log(PathString page, Wait wait)
    {
        if (wait.Cause.Fix is { } kind)
        {
            warnings.Once(page, wait.Text, kind);
        }
    }
}

/// <param name="Page">Its path.</param>
/// <param name="Waits">A sentence for each thing that holds back its first paint.</param>
/// <param name="Files">The links that do not.</param>
internal sealed record Verdict(string Page, string[] Waits, FileUse[] Files);

/// <summary>How much of a file a page has inline. The sizes are null for one that is <c>Late</c>.</summary>
internal sealed record FileUse(string File, int? Bytes, int? InlineBytes);
