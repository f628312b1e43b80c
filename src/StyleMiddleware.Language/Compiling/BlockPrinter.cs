using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Prints CSS that is not made into atoms, as it is nested, with names resolved.</summary>
internal sealed class BlockPrinter(Scope scope)
{
    private readonly List<Definition> needs = [];

    /// <summary>The definitions that what was printed names.</summary>
    public IReadOnlyList<Definition> Needs => Definition.Distinct(needs);

    public string Print(IEnumerable<Node> nodes)
    {
        var css = new StringBuilder();
        var open = false;
        foreach (var node in nodes)
        {
            css.Append(open ? ";" : "").Append(Print(node));
            open = node is DeclarationNode;
        }

        return css.ToString();
    }

    public string Print(Node node) =>
        node switch
        {
            DeclarationNode declaration => Declaration(declaration),
            RuleNode rule => $"{Selectors(rule)}{{{Print(rule.Children)}}}",
            AtRuleNode { Keyword.Name: "include" } rule => Include(rule),
            AtRuleNode { Keyword.Name: "import" or "custom-media" or "namespace" or "charset" } rule =>
                throw ProblemException.Misplaced(
                    rule.Keyword.Range,
                    rule.Keyword.Name == "namespace"
                        ? "'@namespace' would change the meaning of every style in the sheet. Remove it."
                        : $"'{rule.Keyword.Text}' must stand at the top level of GlobalCss."
                ),
            AtRuleNode { Children: null } rule => Head(rule) + ";",
            AtRuleNode { Children: { } children } rule
                when rule.Keyword.Name.EndsWith("keyframes", StringComparison.Ordinal) =>
                $"{Head(rule)}{{{Keyframes(children)}}}",
            AtRuleNode { Children: { } children } rule => $"{Head(rule)}{{{Print(children)}}}",
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    public string Keyframes(IEnumerable<Node> frames) =>
        string.Concat(
            frames.Select(node =>
                node is RuleNode frame
                && frame.Selectors.SplitAtCommas().All(IsOffset)
                && frame.Children.All(child => child is DeclarationNode)
                    ? $"{Printer.Value(frame.Selectors)}{{{Print(frame.Children)}}}"
                    : throw ProblemException.Syntax(
                        node.Range,
                        "Keyframes hold only 'from', 'to' and percentage blocks of declarations, such as 'from { opacity: 0 }'."
                    )
            )
        );

    private static bool IsOffset(List<Token> offset) =>
        offset.LastOrDefault() is { Kind: TokenKind.Percentage } or { Kind: TokenKind.Ident, Name: "from" or "to" }
        && offset.TrueForAll(token => token.Kind != TokenKind.Reference);

    private string Head(AtRuleNode rule) =>
        rule.Keyword.Name == "scope"
            ? Printer.AtRule("scope", scope.ResolveMarkers(rule.Prelude))
            : ConditionCompiler.Compile(rule, scope).Text;

    private string Selectors(RuleNode rule)
    {
        var selectors = scope.ResolveMarkers(rule.Selectors);
        SelectorSyntax.Check(selectors);
        return Printer.Selector(selectors);
    }

    private string Declaration(DeclarationNode node)
    {
        var value = ValueCompiler.Compile(node, scope);
        needs.AddRange(value.Needs);
        return $"{node.Property}:{(value.Text.Length == 0 ? " " : value.Text)}{(node.Important ? "!important" : "")}";
    }

    private string Include(AtRuleNode rule) =>
        string.Concat(
            StyleCompiler
                .Included(rule, scope)
                .SelectMany(style => style.Declarations)
                .Select(declaration =>
                {
                    needs.AddRange(declaration.Needs);
                    var body =
                        declaration.Selector.Text == Placeholder.Self
                            ? declaration.Print(declaration.Values) + ";"
                            : $"{declaration.Selector.Text.Replace(Placeholder.Self, "&")}{{{declaration.Print(declaration.Values)}}}";
                    return string.Concat(declaration.Conditions.Select(condition => condition.Text + "{"))
                        + body
                        + new string('}', declaration.Conditions.Count);
                })
        );
}
