using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Files;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.LinkedCss;

/// <summary>
/// Sorts a stylesheet's statements by what decides whether a page needs them. It judges no declaration, and passes on
/// whatever it does not know, so each browser makes of the part what it makes of the whole.
/// </summary>
internal static partial class StylesheetParser
{
    private const int MostUnclosed = 8;

    /// <exception cref="UnusableFileException">A part of it would not mean what it does in the file.</exception>
    public static List<LinkedRule> Parse(string css)
    {
        // The end of a file closes what is open, but in a page more CSS may follow.
        for (var closed = 0; closed <= MostUnclosed; closed++)
        {
            var outline = new Outline(css);
            if (outline.Problem is null)
            {
                return ReadRules(outline.Pieces, isTop: true);
            }

            css = outline.Problem switch
            {
                { Kind: ProblemKind.Limit } => throw new UnusableFileException("is nested too deeply"),
                { Range.Start: var comment } when css[comment] == '/' => css[..comment],
                _ => css + "\n}",
            };
        }

        throw new UnusableFileException("has a bracket that is never closed");
    }

    private static List<LinkedRule> ReadRules(List<Piece> pieces, bool isTop)
    {
        var rules = new List<LinkedRule>();
        foreach (var (index, piece) in pieces.Index())
        {
            var keyword = Keyword().Match(piece.Head).Value.ToLowerInvariant();
            var head = CssCompactor.Compact(piece.Head, isDeclaration: false);
            switch (keyword, piece.Children)
            {
                case ("@media", not null) when OnlyPrint().IsMatch(head):
                    // It stays as a group, since it ends the imports.
                    rules.Add(new GroupRule(head, [], IsLayer: false));
                    break;
                case ("@media" or "@supports" or "@container" or "@layer" or "@starting-style", { } children):
                    rules.Add(new GroupRule(head, ReadRules(children, isTop: false), IsLayer: keyword == "@layer"));
                    break;
                case (_, { } children):
                    rules.Add(ReadRule(head, children));
                    break;
                case ("@import", _) when isTop && MayImportAfter(rules):
                    rules.Add(ImportReader.Read(piece.Head));
                    break;
                case ("@namespace", _):
                    throw new UnusableFileException("has @namespace");
                case ("@layer", _):
                    rules.Add(new FixedRule(head + ";"));
                    break;
                case ("", _) when index + 1 < pieces.Count:
                    // Browsers differ on whether this spoils the next rule.
                    return [.. rules, new FixedRule(head + ";" + Compact(pieces[(index + 1)..]))];
            }
        }

        return rules;
    }

    // A valid rule ends the imports, and so does a list of layers that follows one of them.
    private static bool MayImportAfter(List<LinkedRule> rules)
    {
        static bool NamesLayers(LinkedRule rule) =>
            rule is FixedRule { Css: var css } && css.StartsWith("@layer", StringComparison.OrdinalIgnoreCase);
        static bool IsSurelyValid(LinkedRule rule) =>
            rule is GroupRule { Head: ['@', 'm' or 'l', ..] } or NamedRule { Css: ['@', not '-', ..] }
            || (rule is SelectorListRule style && !style.Selectors.Any(selector => selector.MayBeInvalid));

        var others = rules.SkipWhile(NamesLayers).Where(rule => rule is not ImportRule).ToList();
        if (others.Count > 0 && !others.Exists(IsSurelyValid))
        {
            throw new UnusableFileException(
                "has an @import after a rule that browsers may drop",
                "Move the @import to the top of the file."
            );
        }

        return others.Count == 0;
    }

    private static LinkedRule ReadRule(string head, List<Piece> children)
    {
        var content = Compact(children);
        var block = $"{{{content}}}";
        if (head.StartsWith('@'))
        {
            var name = Name().Match(head + block).Groups["name"];
            var word = PageNames.HashOf(NameKind.CssWord, Encoding.UTF8.GetBytes(name.Value));
            return name.Success ? new NamedRule(head + block, word) : new FixedRule(head + block);
        }

        // Inside brackets, as in :not(&), a nested rule can match without its parent. And a nested layer has a place.
        var hasNested = content.Contains('{');
        if (hasNested && StandsWithoutParent().IsMatch(content))
        {
            return new FixedRule(head + block);
        }

        var isWhole = hasNested || !children.Exists(piece => CustomProperty().IsMatch(piece.Head));
        BlockPart[] parts = isWhole ? [new(content, Property: null)] : [.. children.Select(ReadDeclaration)];
        return new SelectorListRule([.. IndexedSelector.ReadList(head)], parts, hasNested);
    }

    private static BlockPart ReadDeclaration(Piece piece)
    {
        var name = CustomProperty().Match(piece.Head);
        return new(
            CssCompactor.Compact(piece.Head, isDeclaration: true),
            name.Success ? PageNames.HashOf(NameKind.CssWord, Encoding.ASCII.GetBytes(name.Value)) : null
        );
    }

    private static string Compact(List<Piece> block)
    {
        var text = Piece.Print(block, piece => CssCompactor.Compact(piece.Head, isDeclaration: piece.Children is null));
        return block is [.., { HasSemicolon: true }] ? text[..^1] : text;
    }

    // A name with any other letter can be spelt in several ways, and so always stays.
    [GeneratedRegex("^--[A-Za-z0-9_-]+(?= *:)")]
    private static partial Regex CustomProperty();

    [GeneratedRegex("^@media (only )?print( and [^,]*)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OnlyPrint();

    [GeneratedRegex(@"^@[\w-]+")]
    private static partial Regex Keyword();

    [GeneratedRegex(
        """^(@(-\w+-)?keyframes |@font-face(\{|.*;)font-family:)["']?(?<name>[a-z0-9_-]+)["' ;{}]""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Name();

    [GeneratedRegex(@"\([^{;]*&|@layer|@scope", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex StandsWithoutParent();
}
