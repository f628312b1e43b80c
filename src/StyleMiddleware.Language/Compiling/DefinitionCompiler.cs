using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Compiles keyframes and view transitions, under names that are hashes of their content.</summary>
internal static class DefinitionCompiler
{
    private static readonly string[] TransitionParts = ["group", "image-pair", "old", "new"];

    public static Definition Keyframes(IReadOnlyList<Node> nodes, Scope scope)
    {
        var printer = new BlockPrinter(scope);
        return Name($"@keyframes {Placeholder.Self}{{{printer.Keyframes(nodes)}}}", printer);
    }

    public static Definition ViewTransition(IReadOnlyList<Node> nodes, Scope scope)
    {
        var printer = new BlockPrinter(scope);
        string Print(IEnumerable<Node> block) =>
            string.Concat(
                block.Select(node =>
                    node switch
                    {
                        // The name works as a view-transition-name and as a view-transition-class. Two rules, for browsers that know only the first.
                        RuleNode { Selectors.Count: 1 } rule
                            when rule.Selectors[0].Name is var part
                                && TransitionParts.Contains(part)
                                && printer.Print(rule.Children) is var body =>
                            $"::view-transition-{part}({Placeholder.Self}){{{body}}}::view-transition-{part}(*.{Placeholder.Self}){{{body}}}",
                        AtRuleNode { Keyword.Name: "media" or "supports", Children: { } children } rule =>
                            $"{ConditionCompiler.Compile(rule, scope).Text}{{{Print(children)}}}",
                        _ => throw ProblemException.Syntax(
                            node.Range,
                            "A view transition holds only 'group', 'image-pair', 'old' and 'new' blocks, such as 'old { animation: $FadeOut 1s }'."
                        ),
                    }
                )
            );

        return Name(Print(nodes), printer);
    }

    private static Definition Name(string css, BlockPrinter printer)
    {
        var name = ClassName.For(css);
        return new Definition(name, css.Replace(Placeholder.Self, name), printer.Needs);
    }
}
