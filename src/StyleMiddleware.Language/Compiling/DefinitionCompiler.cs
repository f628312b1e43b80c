using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Compiles keyframes and view transitions, under names that are hashes of their content.</summary>
internal static class DefinitionCompiler
{
    public static Definition Keyframes(IReadOnlyList<Node> nodes, Scope scope)
    {
        var printer = new BlockPrinter(scope);
        var css = BlockPrinter.Block($"@keyframes {Placeholder.Self}", printer.Keyframes(nodes));
        return Name(css, printer.Needs);
    }

    public static Definition ViewTransition(IReadOnlyList<Node> nodes, Scope scope)
    {
        var printer = new BlockPrinter(scope);
        var css = PrintTransition(nodes, printer, scope);
        return Name(css, printer.Needs);
    }

    private static string PrintTransition(IReadOnlyList<Node> nodes, BlockPrinter printer, Scope scope) =>
        string.Concat(nodes.Select(node => PrintTransition(node, printer, scope)));

    private static string PrintTransition(Node node, BlockPrinter printer, Scope scope)
    {
        switch (node)
        {
            case RuleNode { Selectors: [{ Name: "group" or "image-pair" or "old" or "new" } part] } rule:
                return PrintPart(part.Name, printer.Print(rule.Children));
            case AtRuleNode { Keyword.Name: "media" or "supports", Children: { } children } rule:
                var condition = ConditionCompiler.Compile(rule, scope);
                return BlockPrinter.Block(condition.Text, PrintTransition(children, printer, scope));
            default:
                throw ProblemException.Syntax(
                    node.Range,
                    "A view transition holds only 'group', 'image-pair', 'old' and 'new' blocks, "
                        + "such as 'old { animation: $FadeOut 1s }'."
                );
        }
    }

    // The name works as a view-transition-name and as a view-transition-class. These are two rules, for the browsers
    // that know only the first.
    private static string PrintPart(string part, string body)
    {
        var byName = BlockPrinter.Block($"::view-transition-{part}({Placeholder.Self})", body);
        var byClass = BlockPrinter.Block($"::view-transition-{part}(*.{Placeholder.Self})", body);
        return byName + byClass;
    }

    /// <summary>Names some CSS, in which <see cref="Placeholder.Self"/> stands for the name.</summary>
    public static Definition Name(string css, IReadOnlyList<Definition> needs)
    {
        var name = ClassName.For(css);
        return new Definition(name, css.Replace(Placeholder.Self, name), needs);
    }
}
