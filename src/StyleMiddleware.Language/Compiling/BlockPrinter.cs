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
        var separator = "";
        foreach (var node in nodes)
        {
            css.Append(separator).Append(Print(node));
            separator = node is DeclarationNode ? ";" : "";
        }

        return css.ToString();
    }

    public string Print(Node node) =>
        node switch
        {
            DeclarationNode declaration => PrintDeclaration(declaration),
            RuleNode rule => Block(PrintSelectors(rule), Print(rule.Children)),
            AtRuleNode rule => PrintAtRule(rule),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    public string Keyframes(IEnumerable<Node> frames) => string.Concat(frames.Select(PrintFrame));

    public static string Block(string head, string body) => head + "{" + body + "}";

    private static bool IsFrame(RuleNode rule) =>
        rule.Selectors.SplitAtCommas().All(IsOffset) && rule.Children.All(child => child is DeclarationNode);

    private static bool IsOffset(List<Token> offset) =>
        offset.LastOrDefault() is { Kind: TokenKind.Percentage } or { Kind: TokenKind.Ident, Name: "from" or "to" }
        && offset.TrueForAll(token => token.Kind != TokenKind.Reference);

    private static string PrintNested(Declaration declaration)
    {
        var text = declaration.Print(declaration.Values);
        var selector = declaration.Selector.Text;
        var body = selector == Placeholder.Self ? text + ";" : Block(selector.Replace(Placeholder.Self, "&"), text);
        return declaration.Openings + body + new string('}', declaration.Conditions.Count);
    }

    private string PrintFrame(Node node)
    {
        if (node is RuleNode frame && IsFrame(frame))
        {
            return Block(Printer.Value(frame.Selectors), Print(frame.Children));
        }

        throw ProblemException.Syntax(
            node.Range,
            "Keyframes hold only 'from', 'to' and percentage blocks of declarations, such as 'from { opacity: 0 }'."
        );
    }

    private string PrintAtRule(AtRuleNode rule)
    {
        var keyword = rule.Keyword;
        switch (keyword.Name)
        {
            case "include":
                return PrintInclude(rule);
            case "namespace":
                throw ProblemException.Misplaced(
                    keyword.Range,
                    "'@namespace' would change the meaning of every style in the sheet. Remove it."
                );
            case "import" or "custom-media" or "charset":
                throw ProblemException.Misplaced(
                    keyword.Range,
                    $"'{keyword.Text}' must stand at the top level of GlobalCss."
                );
        }

        var head = PrintHead(rule);
        if (rule.Children is null)
        {
            return head + ";";
        }

        return Block(head, rule.IsKeyframes ? Keyframes(rule.Children) : Print(rule.Children));
    }

    private string PrintHead(AtRuleNode rule) =>
        rule.Keyword.Name == "scope"
            ? Printer.AtRule("scope", scope.ResolveMarkers(rule.Prelude))
            : ConditionCompiler.Compile(rule, scope).Text;

    private string PrintSelectors(RuleNode rule)
    {
        var selectors = scope.ResolveMarkers(rule.Selectors);
        SelectorSyntax.Check(selectors);
        return Printer.Selector(selectors);
    }

    private string PrintDeclaration(DeclarationNode node)
    {
        var value = ValueCompiler.Compile(node, scope);
        needs.AddRange(value.Needs);
        return Declaration.Print(node.Property, value.Text, node.Important);
    }

    private string PrintInclude(AtRuleNode rule)
    {
        var declarations = Includes.Find(rule, scope).SelectMany(style => style.Declarations).ToList();
        needs.AddRange(declarations.SelectMany(declaration => declaration.Needs));
        return string.Concat(declarations.Select(PrintNested));
    }
}
