using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Security;

namespace StyleMiddleware.Delivery;

/// <summary>
/// What markup inside a <c>&lt;cache&gt;</c> needs from the page. It is stored as a comment in front of that markup, so
/// a hit on any machine or later build gets its rules; and being first, it cannot be forged by the markup.
/// </summary>
internal sealed class MarkupRecord
{
    public const string AnyVersion = "<!--atomic-styles:";
    public const string Start = AnyVersion + "1 ";
    public const string End = "-->";
    public const string HoldsHead = "head";
    public const char ScriptHash = 'j';

    private const string HoldsNoHead = "body";
    private const char StyleHash = 'c';

    private string? standInNonce;

    public HashSet<Usage> Usages { get; } = [];

    public List<InlineHash> Hashes { get; } = [];

    /// <summary>
    /// Written where a nonce belongs, and replaced by each response's own. It never reaches a browser.
    /// </summary>
    public string StandInNonce => standInNonce ??= Nonces.New();

    public string Store(string html, bool holdsHead)
    {
        var usage = Usage.Union(Usages);
        string?[] fields =
        [
            TableWriter.Encode([.. usage.Rules], usage.Static.Definitions),
            standInNonce,
            holdsHead ? HoldsHead : HoldsNoHead,
            .. Hashes.Distinct().Select(hash => (hash.IsScript ? ScriptHash : StyleHash) + hash.Source),
        ];
        return Start + string.Join(' ', fields) + End + html;
    }
}
