using System.Collections.Frozen;
using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.LinkedCss;

/// <summary>One selector of a list, with the names without which it cannot match: those outside brackets.</summary>
/// <param name="Text">As it is printed.</param>
/// <param name="Names">Their hashes. None, if it cannot be judged.</param>
/// <param name="MayBeInvalid">
/// Whether a browser may drop the whole rule for it, so that it has to stay in the list.
/// </param>
internal sealed partial record IndexedSelector(string Text, ulong[] Names, bool MayBeInvalid)
{
    private static readonly FrozenSet<string> KnownEverywhere = (
        "active after any-link before checked default disabled empty enabled first-child first-of-type focus "
        + "focus-visible focus-within hover in-range indeterminate invalid last-child last-of-type link only-child "
        + "only-of-type optional out-of-range placeholder-shown read-only read-write required root target valid visited"
    )
        .Split(' ')
        .ToFrozenSet();

    public static IEnumerable<IndexedSelector> ReadList(string list)
    {
        try
        {
            var selectors = Tokenizer.ReadCss(list).SplitAtCommas();
            return selectors.Count == 0 || selectors.Exists(tokens => tokens.Count == 0) || list.Contains("/*")
                ? [new(list, [], MayBeInvalid: true)]
                : [.. selectors.Select(tokens => Read(list[tokens[0].Range.Start..tokens[^1].Range.End], tokens))];
        }
        catch (ProblemException)
        {
            return [new(list, [], MayBeInvalid: true)];
        }
    }

    public bool CanMatch(PageNames page) => Array.TrueForAll(Names, page.Hashes.Contains);

    private static IndexedSelector Read(string text, List<Token> tokens)
    {
        var names = new List<ulong>();
        var shape = ShapeOf(tokens, names);

        // Before '|' stands a namespace, which is no name in the page.
        var canJudge = !tokens.Exists(token => token.Is('|'));
        return new(text, canJudge && !shape.Contains('!') ? [.. names] : [], !canJudge || !ValidShape().IsMatch(shape));
    }

    // A letter for each part: t is a tag, s any other simple selector, e a pseudo-element, ? one that some browser may
    // not know, and ! something that is no selector.
    private static string ShapeOf(List<Token> tokens, List<ulong> names)
    {
        var shape = new StringBuilder();
        char Require(NameKind kind, Token name, char letter)
        {
            names.Add(PageNames.HashOf(kind, Encoding.UTF8.GetBytes(name.Value)));
            return letter;
        }

        for (var i = 0; i < tokens.Count; i = tokens.EndOf(i) + 1)
        {
            var token = tokens[i];
            var next = tokens.At(i + 1);
            if (ImpliedNames.At(tokens, i) is { } implied)
            {
                names.Add(implied);
            }

            shape.Append(
                token switch
                {
                    { IsSpace: true } => ' ',
                    { Kind: TokenKind.Ident } => Require(NameKind.Tag, token, 't'),
                    { Kind: TokenKind.Hash } => Require(
                        NameKind.Id,
                        token,
                        Characters.IsNameStart(token.Text[1]) ? 's' : '?'
                    ),
                    { Text: "." } when next is { Kind: TokenKind.Ident } => Require(NameKind.Class, tokens[++i], 's'),
                    { Text: "[" } when tokens.Inside(i) is [{ Kind: TokenKind.Ident } name, ..] test => Require(
                        NameKind.Attribute,
                        name,
                        IsPlainTest(test) ? 's' : '?'
                    ),
                    { Text: ":" } when next?.Is(':') == true && tokens.At(i + 2) is not null => tokens[i += 2]
                        is { Kind: TokenKind.Ident, Name: "before" or "after" or "placeholder" }
                        ? 'e'
                        : '?',
                    { Text: ":" } when next is not null => PseudoClass(tokens, ++i),
                    { Text: "*" } => 't',
                    { Text: ">" or "+" or "~" } => '>',
                    _ => '!',
                }
            );
        }

        return shape.ToString();
    }

    private static char PseudoClass(List<Token> tokens, int index) =>
        tokens[index] switch
        {
            { Kind: TokenKind.Ident, Name: "before" or "after" } => 'e',
            { Kind: TokenKind.Ident } name when KnownEverywhere.Contains(name.Name) => 's',
            { Kind: TokenKind.Function, Name: "not" }
                when tokens.Inside(index).SplitAtCommas() is [_, ..] list && list.TrueForAll(IsPlain) => 's',
            _ => '?',
        };

    private static bool IsPlain(List<Token> selector) =>
        ShapeOf(selector, []) is var shape && !shape.Contains('e') && ValidShape().IsMatch(shape);

    private static bool IsPlainTest(List<Token> test) =>
        test
            is [_]
                or [_, { Text: "=" }, { Kind: TokenKind.Ident or TokenKind.String }]
                or [
                    _,
                    { Text: "^" or "$" or "*" or "~" },
                    { Text: "=" },
                    { Kind: TokenKind.Ident or TokenKind.String },
                ];

    [GeneratedRegex("^((ts*|s+)( | ?> ?))*(ts*e?|s+e?|e)$", RegexOptions.NonBacktracking)]
    private static partial Regex ValidShape();
}
