using Microsoft.Extensions.Caching.Memory;
using StyleMiddleware.Hosting;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Security;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware.Delivery;

/// <summary>
/// What markup inside a <c>&lt;cache&gt;</c> needs from the page. It is stored as a comment in front of that markup, so a
/// hit on any machine or later build gets its rules; and being first, it cannot be forged by the markup.
/// </summary>
internal sealed class MarkupRecord
{
    private const string Start = "<!--atomic-styles:1 ";
    private const string End = "-->";

    private string? standInNonce;

    public HashSet<Usage> Usages { get; } = [];

    public List<InlineHash> Hashes { get; } = [];

    /// <summary>Written where a nonce belongs, and replaced by each response's own. It never reaches a browser.</summary>
    public string StandInNonce => standInNonce ??= ResponseSecurity.NewNonce();

    /// <summary>Applies the record in front of cached markup, and gives the markup for this response.</summary>
    public static string Replay(PageStyles page, string stored)
    {
        if (
            !stored.StartsWith("<!--atomic-styles:", StringComparison.Ordinal)
            || stored.IndexOf(End, StringComparison.Ordinal) is not (> 0 and var end)
        )
        {
            return stored;
        }

        var html = stored[(end + End.Length)..];
        if (
            !stored.StartsWith(Start, StringComparison.Ordinal)
            || stored[Start.Length..Math.Max(end, Start.Length)].Split(' ')
                is not [var rules, var standIn, var head, .. var hashes]
        )
        {
            page.Site.Logger.LeftOut(
                "Cached markup from a later version of StyleMiddleware is styled only once the sheet has loaded."
            );
            return html;
        }

        page.Use(Decode(page.Site, rules));
        foreach (var hash in hashes.Where(hash => hash.Length > 1))
        {
            page.Allow(new InlineHash(hash[0] == 'j', hash[1..]));
        }

        if (head == "head" && page.Slot is null)
        {
            // The stored head lists what the first page used. Anything else follows as late styles.
            HeadSlot.Offer(page, isChosen: true);
            page.Delivered = new Delivered(0, 0, HasSheet: false);
        }

        return standIn.Length == 0 ? html
            : page.Nonce is { } nonce ? html.Replace(standIn, nonce)
            : html.Replace($" nonce=\"{standIn}\"", "").Replace(standIn, "");
    }

    public string Store(string html, bool holdsHead)
    {
        var usage = Usage.Union(Usages);
        var rules = TableWriter.Encode([.. usage.Static.Rules, .. usage.Dynamic], usage.Static.Definitions);
        return $"{Start}{rules} {standInNonce} {(holdsHead ? "head" : "body")}{string.Concat(Hashes.Distinct().Select(hash => $" {(hash.IsScript ? 'j' : 'c')}{hash.Source}"))}{End}{html}";
    }

    private static Usage Decode(Site site, string text)
    {
        var key = (nameof(MarkupRecord), text);
        if (site.Cache.Get<Usage>(key) is { } known)
        {
            return known;
        }

        try
        {
            var (rules, definitions) = TableReader.DecodeRules(text);
            return site.Remember(key, new Usage(rules, definitions, []), text.Length * 24L);
        }
        catch (InvalidDataException exception)
        {
            return new Usage([], [], [$"Cached markup is styled only once the sheet has loaded. {exception.Message}"]);
        }
    }
}
