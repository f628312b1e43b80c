using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// A declaration with the selector and conditions around it. Nothing is resolved: those count as the same only if they
/// are written the same.
/// </summary>
internal sealed record WrittenDeclaration(DeclarationNode Node, Declaration Declaration)
{
    public Property Property => Declaration.Property;

    public static IEnumerable<WrittenDeclaration> AllIn(IEnumerable<Node> nodes) => AllIn(nodes, "", []);

    private static IEnumerable<WrittenDeclaration> AllIn(
        IEnumerable<Node> nodes,
        string selector,
        IReadOnlyList<Condition> conditions
    ) =>
        nodes.SelectMany(node =>
            node switch
            {
                DeclarationNode declaration => [Of(declaration, selector, conditions)],
                RuleNode rule => AllIn(rule.Children, selector + "{" + Printer.Selector(rule.Selectors), conditions),
                AtRuleNode { Children: { } block } rule => AllIn(block, selector, [.. conditions, ConditionOf(rule)]),
                _ => [],
            }
        );

    private static WrittenDeclaration Of(DeclarationNode node, string selectorText, IReadOnlyList<Condition> conditions)
    {
        var selector = Selector.Self with { Text = selectorText };
        var property = PropertyTable.Get(node.Property);
        var isPrefixed = ValueCompiler.IsPrefixed(node.Value);
        return new(node, new Declaration(conditions, selector, property, [], node.Important, [], isPrefixed));
    }

    private static Condition ConditionOf(AtRuleNode rule)
    {
        // No two anonymous layers are the same.
        var isAnonymousLayer = rule.Keyword.Name == "layer" && rule.Prelude.Count == 0;
        return new(isAnonymousLayer ? $"@layer {rule.Range.Start}" : Printer.AtRule(rule.Keyword.Name, rule.Prelude));
    }
}
