using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Prints CSS that is not made into atoms, as it is nested, with names resolved.</summary>
internal sealed class BlockPrinter(Scope scope)
{
    private readonly List<Definition> needs = [];

    // Only there are prefixes added. The name of keyframes is a hash of their text, which must not change.
    private bool isInStyleRule;

    /// <summary>The definitions that what was printed names.</summary>
    public IReadOnlyList<Definition> Needs => Definition.Distinct(needs);

    public string Print(IReadOnlyList<Node> nodes)
    {
        var css = new StringBuilder();
        var separator = "";
        foreach (var node in nodes)
        {
            css.Append(separator).Append(node is DeclarationNode own ? PrintDeclaration(own, nodes) : Print(node));
            separator = node is DeclarationNode ? ";" : "";
        }

        return css.ToString();
    }

    public string Print(Node node) =>
        node switch
        {
            DeclarationNode declaration => PrintDeclaration(declaration, block: []),
            RuleNode rule => PrintRule(rule),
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

    private string PrintNested(Declaration declaration)
    {
        var values = declaration.Values;
        var text = isInStyleRule
            ? declaration.PrintPrefixed(values) + BoxFor(declaration.Property.Name, values[values.Count - 1])
            : declaration.Print(values);
        var selector = declaration.Selector.Text;
        var body = selector == Placeholder.Self ? text + ";" : Block(selector.Replace(Placeholder.Self, "&"), text);
        return declaration.Openings + body + new string('}', declaration.Conditions.Count);
    }

    private static string BoxFor(string property, string value) =>
        ClampBox.IsNeededBy(property, value) ? ";" + ClampBox.Nested : "";

    // Whoever wrote a prefix has seen to it.
    private static bool IsWritten(PropertyValue prefixed, string standard, IReadOnlyList<Node> block) =>
        block
            .OfType<DeclarationNode>()
            .Where(node => node.Property == prefixed.Property)
            .Any(node => node.Property != standard || Printer.Value(node.Value) == prefixed.Value);

    private string PrintRule(RuleNode rule)
    {
        var wasInRule = isInStyleRule;
        isInStyleRule = true;
        var css = Block(PrintSelectors(rule), Print(rule.Children));
        isInStyleRule = wasInRule;
        return css;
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

    private string PrintDeclaration(DeclarationNode node, IReadOnlyList<Node> block)
    {
        var value = ValueCompiler.Compile(node, scope);
        needs.AddRange(value.Needs);
        var text = Declaration.Print(node.Property, value.Text, node.Important);
        if (!isInStyleRule || !Prefixes.MayBeNeededBy(node.Property))
        {
            return text;
        }

        var added = Prefixes
            .For(node.Property, value.Text)
            .Where(prefixed => !IsWritten(prefixed, node.Property, block))
            .Select(prefixed => Declaration.Print(prefixed.Property, prefixed.Value, node.Important) + ";")
            .ToList();
        return added.Count == 0 ? text : string.Concat(added) + text + BoxFor(node.Property, value.Text);
    }

    private string PrintInclude(AtRuleNode rule)
    {
        var declarations = Includes.Find(rule, scope).SelectMany(style => style.Declarations).ToList();
        needs.AddRange(declarations.SelectMany(declaration => declaration.Needs));
        return string.Concat(declarations.Select(PrintNested));
    }
}
