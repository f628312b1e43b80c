using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Decides which at-rules may stand inside a style, and what condition each is.</summary>
internal static class NestedAtRule
{
    private static readonly string[] TopLevelOnly =
    [
        "font-face",
        "property",
        "import",
        "page",
        "counter-style",
        "font-feature-values",
        "font-palette-values",
        "position-try",
        "view-transition",
        "custom-media",
        "function",
        "scope",
        "charset",
        "namespace",
    ];

    public static bool IsCondition(AtRuleNode rule) => !rule.IsKeyframes && !TopLevelOnly.Contains(rule.Keyword.Name);

    public static Condition Compile(AtRuleNode rule, Scope scope) =>
        rule is { Keyword.Name: "layer", Prelude.Count: 0, Children: { } children }
            ? AnonymousLayer(children)
            : ConditionCompiler.Compile(rule, scope);

    public static ProblemException Misplaced(AtRuleNode rule) =>
        ProblemException.Misplaced(rule.Keyword.Range, WhyMisplaced(rule));

    // The declarations of a layer without a name end up in separate rules, so it needs a name to stay one layer.
    private static Condition AnonymousLayer(IReadOnlyList<Node> children)
    {
        var declarations = Parser.Descendants(children).OfType<DeclarationNode>();
        var content = string.Concat(declarations.Select(node => node.Property + Printer.Exact(node.Value)));
        return new Condition("@layer " + ClassName.For(content));
    }

    private static string WhyMisplaced(AtRuleNode rule)
    {
        if (rule.IsKeyframes)
        {
            return "'@keyframes' cannot stand inside a style. "
                + "Declare a [Keyframes] property and write 'animation: $Name 1s'.";
        }

        var keyword = rule.Keyword;
        return keyword.Name is "apply" or "extend"
            ? $"'{keyword.Text}' is not CSS. To reuse a style, write '@include $Name;'."
            : $"This '{keyword.Text}' rule cannot stand inside a style. Move it to [assembly: GlobalCss(…)].";
    }
}
