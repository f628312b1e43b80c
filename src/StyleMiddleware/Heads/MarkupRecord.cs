using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Security;

namespace StyleMiddleware.Heads;

/// <summary>
/// What markup inside a <c>&lt;cache&gt;</c> needs from the page. It is stored as a comment in front of that markup, so
/// a hit on any machine or later build gets its rules; and being first, it cannot be forged by the markup.
/// </summary>
internal sealed class MarkupRecord
{
    public const string AnyVersion = "<!--atomic-styles:";
    public const string End = "-->";
    public const string HoldsHead = "head";
    public const char ScriptHash = 'j';

    // Version 2 can name rules for their numbers. Markup without such a rule stays readable by earlier releases.
    private const string Version1 = AnyVersion + "1";
    private const string Version2 = AnyVersion + "2";
    private const string HoldsNoHead = "body";
    private const char StyleHash = 'c';

    private string? standInNonce;

    public HashSet<RequiredCss> Requirements { get; } = [];

    public List<InlineHash> Hashes { get; } = [];

    /// <summary>
    /// Written where a nonce belongs, and replaced by each response's own. It never reaches a browser.
    /// </summary>
    public string StandInNonce => standInNonce ??= Nonces.New();

    public static bool IsKnownVersion(string firstField) => firstField is Version1 or Version2;

    public string Store(string html, bool holdsHead)
    {
        var required = RequiredCss.Union(Requirements);
        string?[] fields =
        [
            required.Dynamic.Any(rule => rule.IsNumbered) ? Version2 : Version1,
            TableWriter.Encode([.. required.Rules], required.Static.Definitions),
            standInNonce,
            holdsHead ? HoldsHead : HoldsNoHead,
            .. Hashes.Distinct().Select(hash => (hash.IsScript ? ScriptHash : StyleHash) + hash.Source),
        ];
        return string.Join(' ', fields) + End + html;
    }
}
