using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Files;

namespace StyleMiddleware.Stylesheets;

/// <summary>
/// Cuts a stylesheet into rules where a browser does. It judges no declaration, and passes on whatever it does not
/// know, so each browser makes of the part what it makes of the whole.
/// </summary>
internal sealed partial class StylesheetParser(string css)
{
    private const int MostUnclosed = 8;

    private readonly StatementScanner scanner = new(css);
    private bool isUnclosed;
    private bool mayImport = true;

    /// <exception cref="UnusableSheetException">A part of it would not mean what it does in the file.</exception>
    public static List<SheetRule> Parse(string css)
    {
        // The end of a file closes what is open, but in a page more CSS may follow.
        for (var closed = 0; closed <= MostUnclosed; closed++)
        {
            var parser = new StylesheetParser(css);
            var rules = parser.ReadRules(depth: 0);
            if (!parser.isUnclosed && parser.scanner.UnclosedComment is null)
            {
                return rules;
            }

            css = parser.scanner.UnclosedComment is { } comment ? css[..comment.Start] : css + "\n}";
        }

        throw new UnusableSheetException("has a bracket that is never closed");
    }

    private List<SheetRule> ReadRules(int depth)
    {
        var rules = new List<SheetRule>();
        for (SkipGap(depth == 0); !scanner.AtEnd && !(depth > 0 && scanner.IsAt('}')); SkipGap(depth == 0))
        {
            var range = scanner.ReadHead(isTop: depth == 0);
            var written = css[range.Start..range.End];
            var keyword = Keyword().Match(written).Value.ToLowerInvariant();
            var head = CssCompactor.Compact(written, isDeclaration: false);
            var rule = scanner.IsAt('{')
                ? ReadWithBlock(head, keyword, depth)
                : ReadStatement(written, head, keyword, depth);
            rules.AddRange(rule is null ? [] : [rule]);
        }

        return rules;
    }

    private SheetRule? ReadStatement(string written, string head, string keyword, int depth)
    {
        scanner.Skip(scanner.IsAt(';') ? 1 : 0);
        return keyword switch
        {
            "@import" => mayImport && depth == 0 ? ImportReader.Read(written) : null,
            "@namespace" => throw new UnusableSheetException("has @namespace"),
            "@layer" => new FixedRule(head + ";"),

            // Browsers differ on whether this spoils the next rule.
            "" when depth > 0 && !scanner.IsAt('}') => new FixedRule(head + ";" + ReadRestOfBlock()),
            _ => null,
        };
    }

    private SheetRule ReadWithBlock(string head, string keyword, int depth)
    {
        mayImport = false;
        scanner.Skip();
        if (keyword is "@media" or "@supports" or "@container" or "@layer" or "@starting-style" && depth < Limits.Depth)
        {
            var group = new GroupRule(head, ReadRules(depth + 1), IsLayer: keyword == "@layer");
            Close();
            return group;
        }

        var content = ReadRestOfBlock();
        Close();
        var block = $"{{{content}}}";
        if (head.StartsWith('@'))
        {
            var name = Name().Match(head + block).Groups["name"];
            var word = PageNames.HashOf(NameKind.CssWord, Encoding.UTF8.GetBytes(name.Value));
            return name.Success ? new NamedRule(head + block, word) : new FixedRule(head + block);
        }

        // Inside brackets, as in :not(&), a nested rule can match without its parent. And a nested layer has a place.
        var hasNested = content.Contains('{');
        return hasNested && StandsWithoutParent().IsMatch(content)
            ? new FixedRule(head + block)
            : new SelectorListRule([.. IndexedSelector.ReadList(head)], block, hasNested);
    }

    private string ReadRestOfBlock()
    {
        var text = new StringBuilder();
        var open = 0;
        for (SkipGap(isTop: false); !scanner.AtEnd && !(open == 0 && scanner.IsAt('}')); SkipGap(isTop: false))
        {
            var range = scanner.ReadHead(isTop: false);
            text.Append(CssCompactor.Compact(css[range.Start..range.End], isDeclaration: !scanner.IsAt('{')));
            if (scanner.AtEnd || (open == 0 && scanner.IsAt('}')))
            {
                return text.ToString();
            }

            open +=
                scanner.IsAt('{') ? 1
                : scanner.IsAt('}') ? -1
                : 0;
            text.Append(css[scanner.Position]);
            scanner.Skip();
        }

        return text.ToString(0, text.Length - (text is [.., ';'] ? 1 : 0));
    }

    private void Close()
    {
        isUnclosed |= scanner.AtEnd;
        scanner.Skip();
    }

    // The scanner's own also skips the marks between joined files, which cost a browser the rule after them.
    private void SkipGap(bool isTop)
    {
        var gap = (isTop ? TopGap() : Gap()).Match(css, scanner.Position);
        scanner.Skip(gap.Length);
    }

    [GeneratedRegex(@"\G(?>[ \t\n\r\f]+|/\*.*?\*/)*", RegexOptions.Singleline)]
    private static partial Regex Gap();

    [GeneratedRegex(@"\G(?>[ \t\n\r\f]+|/\*.*?\*/|<!--|-->)*", RegexOptions.Singleline)]
    private static partial Regex TopGap();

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
