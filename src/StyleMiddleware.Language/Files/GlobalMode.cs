using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>
/// The forms of <c>:global</c> and <c>:local</c> that reach past one selector: into nested rules, keyframes and values.
/// </summary>
internal static class GlobalMode
{
    // No keyframes have such a name, so the file's own are not meant.
    private const string GlobalNamePrefix = "\0";

    /// <summary>
    /// Whether a head is <c>:global</c> or <c>:local</c> alone, so that its block only sets the mode.
    /// </summary>
    public static bool IsBlock(IReadOnlyList<Token> head) =>
        head.Count == 2 && LocalClasses.ModeAt(head, 0) is { Opens: false };

    /// <summary>Whether names in the block under a head are global; null if its selectors disagree.</summary>
    public static bool? Under(IReadOnlyList<Token> head, bool isGlobal)
    {
        if (head is [] or [{ Kind: TokenKind.AtKeyword }, ..])
        {
            return isGlobal;
        }

        var modes = head.SplitAtCommas().Select(selector => AtEnd(selector, isGlobal)).Distinct().ToList();
        return modes is [var only] ? only : null;
    }

    /// <summary>The name of keyframes: alone if it is the file's own, and else after <c>:global</c>.</summary>
    public static List<Token> KeyframesName(List<Token> prelude, bool isGlobal)
    {
        if (LocalClasses.Mark(prelude, isGlobal) is not [var name])
        {
            return prelude;
        }

        var isNameGlobal = LocalClasses.ModeAt(prelude, 0) is { } mode ? mode.Name == "global" : isGlobal;
        Token[] global = [Token.Of(TokenKind.Delim, ":", name.Range), Token.Of(TokenKind.Ident, "global", name.Range)];
        return isNameGlobal ? [.. global, name] : [name];
    }

    /// <summary>
    /// A declaration's tokens with a plain name for <c>global(name)</c> or <c>local(name)</c> in an animation.
    /// </summary>
    public static List<Token> WithPlainAnimationNames(List<Token> head)
    {
        if (PropertyTable.Unprefixed(head[0].Name) is not ("animation" or "animation-name"))
        {
            return head;
        }

        var colon = head.FindIndex(token => token.Is(':'));
        var result = new List<Token>(head.Count);
        for (var i = 0; i < head.Count; i++)
        {
            if (
                head[i] is not { Kind: TokenKind.Function, Name: "global" or "local" } mode
                || head.Inside(i) is not [var name]
            )
            {
                result.Add(head[i]);
                continue;
            }

            if (i - 1 > colon && head[i - 1].Is(':'))
            {
                result.RemoveAt(result.Count - 1);
            }

            result.Add(mode.Name == "global" ? name with { Value = GlobalNamePrefix + name.Value } : name);
            i = head.EndOf(i);
        }

        return result;
    }

    /// <summary>The ids that <c>:local</c> asks to rename.</summary>
    public static IEnumerable<Token> LocalIds(IReadOnlyList<Token> head) =>
        Enumerable
            .Range(0, head.Count)
            .Where(i => LocalClasses.ModeAt(head, i) is { Name: "local" })
            .SelectMany(i => head[i + 1].Opens ? head.Inside(i + 1) : head.Skip(i + 2).TakeWhile(IsInSameMode))
            .Where(token => token.Kind == TokenKind.Hash);

    private static bool IsInSameMode(Token token) => !token.Is(',') && token.Name != "global";

    private static bool AtEnd(List<Token> selector, bool startsGlobal)
    {
        var switches = selector.TopLevel().Select(i => LocalClasses.ModeAt(selector, i));
        return switches.LastOrDefault(mode => mode is { Opens: false }) is { } last
            ? last.Name == "global"
            : startsGlobal;
    }
}
