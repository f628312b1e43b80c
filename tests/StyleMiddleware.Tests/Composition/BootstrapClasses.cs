using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Tests.Composition;

/// <summary>
/// Rewrites each class of a stylesheet as the text of one style, by cutting and pasting its own source.
/// </summary>
internal static class BootstrapClasses
{
    public static SortedDictionary<string, string> Read(string css)
    {
        var classes = new SortedDictionary<string, string>(StringComparer.Ordinal);
        void Visit(IEnumerable<Node> nodes, string open, string close)
        {
            foreach (var node in nodes)
            {
                if (node is AtRuleNode { Keyword.Name: "media" or "supports", Children: { } children } group)
                {
                    Visit(children, $"{open}{css[group.Range.Start..group.Prelude[^1].Range.End]} {{ ", close + " }");
                }
                else if (node is RuleNode rule)
                {
                    var body = css[rule.Selectors[^1].Range.End..rule.Range.End];
                    foreach (
                        var uses in rule
                            .Selectors.SplitAtCommas()
                            .SelectMany(ClassesIn, (selector, name) => (selector, name))
                            .GroupBy(use => use.name)
                    )
                    {
                        classes[uses.Key] =
                            $"{classes.GetValueOrDefault(uses.Key)}{open}{string.Join(", ", uses.Select(use => WithAmpersand(use.selector, uses.Key)))}{body}{close}\n";
                    }
                }
            }
        }

        Visit(Parser.Parse(css), "", "");
        return classes;
    }

    private static IEnumerable<string> ClassesIn(List<Token> selector) =>
        selector.TopLevel().Where(i => selector[i].Is('.')).Select(i => selector[i + 1].Text).Distinct();

    private static string WithAmpersand(List<Token> selector, string name) =>
        string.Concat(
            selector.Select(
                (token, i) =>
                    token.Is('.') && selector[i + 1].Text == name ? "&"
                    : i > 0 && selector[i - 1].Is('.') && token.Text == name ? ""
                    : token.Text
            )
        );
}
