using System.Collections.Concurrent;
using System.Security.Cryptography;
using StyleMiddleware.Caching;
using StyleMiddleware.LinkedCss;

namespace StyleMiddleware.Fetching;

/// <summary>
/// The parsed stylesheets, by URL. A file that does not fit is refused, where a <see cref="BoundedCache{TKey, TValue}"/>
/// would drop another: a site with too many would then parse one for every page.
/// </summary>
internal sealed class FileStore
{
    private const int MostUrls = 4096;
    private const long IdleMilliseconds = 5 * 60_000;

    public static Cause NoRoom { get; } =
        new(
            CauseKind.Limit,
            $"it does not fit beside the stylesheets in use, which may take {Budgets.Stylesheets.Bytes >> 20} MiB and {MostUrls} URLs",
            "Let pages share one copy of what they have in common."
        );

    private readonly ConcurrentDictionary<string, StoredFile> byUrl = new();
    private readonly Lock parsing = new();

    /// <summary>Null if there is no room for it.</summary>
    public StoredFile? For(string url)
    {
        if (!byUrl.TryGetValue(url, out var stored))
        {
            if (!MakeRoom(() => byUrl.Count < MostUrls))
            {
                return null;
            }

            stored = byUrl.GetOrAdd(url, _ => new StoredFile(this));
        }

        stored.LastUse = Environment.TickCount64;
        return stored;
    }

    /// <summary>Gives a URL its content, which URLs with the same bytes share. One file is parsed at a time.</summary>
    /// <exception cref="UnusableFileException">It cannot be used, or there is no room for it.</exception>
    public void Fill(StoredFile target, CssResponse css)
    {
        var id = Convert.ToBase64String(SHA256.HashData(css.Bytes)) + css.Charset;
        lock (parsing)
        {
            if (byUrl.Values.Select(stored => stored.Parsed).FirstOrDefault(parsed => parsed?.Id == id) is { } same)
            {
                target.Parsed = same;
                return;
            }

            long Others() =>
                byUrl
                    .Values.Where(stored => stored != target)
                    .Select(stored => stored.Parsed)
                    .Distinct()
                    .Sum(parsed => WeightOf(parsed?.Length));
            if (!MakeRoom(() => Others() + WeightOf(css.Bytes.Length) <= Budgets.Stylesheets.Bytes))
            {
                throw new UnusableFileException(NoRoom);
            }

            Budgets.Stylesheets.CountMiss();
            target.Parsed = new ParsedFile(css.Bytes, css.Charset) { Id = id };
        }
    }

    private static long WeightOf(int? length) => (length * 7L) + 1000 ?? 0;

    private bool MakeRoom(Func<bool> hasRoom)
    {
        if (hasRoom())
        {
            return true;
        }

        foreach (var idle in byUrl.Where(entry => Environment.TickCount64 - entry.Value.LastUse > IdleMilliseconds))
        {
            byUrl.TryRemove(idle);
        }

        return hasRoom();
    }
}
