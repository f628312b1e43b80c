using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Security;

namespace StyleMiddleware.Heads;

/// <summary>
/// Puts a <see cref="MarkupRecord"/> in front of markup that will be cached, and applies it on a hit.
/// </summary>
internal static class CachedMarkup
{
    private const string StyledLate = "styled only once the sheet has loaded.";

    /// <summary>Renders markup, and gives the text to store.</summary>
    public static async Task<string> RecordAsync(PageHead head, Func<Task<string>> render)
    {
        var outer = head.Tags.Recording;
        var hadHead = head.IsWritten;
        var record = new MarkupRecord();
        head.Tags.Record(record);
        try
        {
            var html = await render();
            return record.Store(html, holdsHead: head.IsWritten && !hadHead);
        }
        finally
        {
            head.Tags.Record(outer);
        }
    }

    /// <summary>Applies the record in front of stored text, and gives the markup for this response.</summary>
    public static string Replay(PageHead head, string stored)
    {
        var hasRecord = stored.StartsWith(MarkupRecord.AnyVersion, StringComparison.Ordinal);
        var end = hasRecord ? stored.IndexOf(MarkupRecord.End, StringComparison.Ordinal) : -1;
        if (end < 0)
        {
            return stored;
        }

        var html = stored[(end + MarkupRecord.End.Length)..];
        var fields = stored[..end].Split(' ');
        if (
            fields is not [var version, var rules, var standInNonce, var holds, .. var hashes]
            || !MarkupRecord.IsKnownVersion(version)
        )
        {
            head.Page.Site.Logger.LeftOut($"Cached markup from a later version of StyleMiddleware is {StyledLate}");
            return html;
        }

        head.Page.Collector.Use(Decode(rules, head.Page.Site.Cache));
        foreach (var hash in hashes.Where(hash => hash.Length > 1))
        {
            head.Tags.Allow(new InlineHash(hash[0] == MarkupRecord.ScriptHash, hash[1..]));
        }

        if (holds == MarkupRecord.HoldsHead)
        {
            head.TakeStored();
        }

        return standInNonce.Length == 0 ? html : ReplaceNonce(html, standInNonce, head.Tags.Nonce);
    }

    private static string ReplaceNonce(string html, string standIn, string? nonce) =>
        nonce is null ? html.Replace($" nonce=\"{standIn}\"", "").Replace(standIn, "") : html.Replace(standIn, nonce);

    private static RequiredCss Decode(string text, SiteCache cache)
    {
        var key = new Key(text);
        if (cache.Get<RequiredCss>(key) is { } known)
        {
            return known;
        }

        try
        {
            var (rules, definitions) = TableReader.DecodeRules(text);
            return cache.Remember(key, new RequiredCss(rules, definitions, []), text.Length * 24L);
        }
        catch (InvalidDataException exception)
        {
            return new RequiredCss([], [], [$"Cached markup is {StyledLate} {exception.Message}"]);
        }
    }

    private sealed record Key(string Rules);
}
