using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware.Collecting;

/// <summary>Declarations as people write them, for messages, tools and tests.</summary>
internal static class RuleText
{
    /// <summary>Each of its values as <c>name: value;</c>, inside its selector and at-rules.</summary>
    public static IEnumerable<string> Lines(Declaration declaration)
    {
        var selector = declaration.Selector.Text;
        return declaration
            .Values.Select(value => Property(declaration, new(declaration.Property.Name, value)))
            .Select(line => InConditions(declaration, selector == Placeholder.Self ? line : Block(selector, line)))
            .Select(line => line.Replace(Placeholder.Self, "&").Replace(Placeholder.Root, "~/"));
    }

    /// <summary>The rule that browsers get for it, on one line.</summary>
    public static string AsRule(Declaration declaration, string className)
    {
        var selector = declaration.Selector.Text.Replace(Placeholder.Self, "." + className);
        var properties = declaration.WithPrefixes(declaration.Values).Select(set => Property(declaration, set));
        return InConditions(
            declaration,
            Block(selector, string.Join(' ', properties)) + ClampBox.For(declaration, className)
        );
    }

    private static string Property(Declaration declaration, PropertyValue set) =>
        $"{set.Property}: {set.Value}{(declaration.Important ? " !important" : "")};";

    private static string InConditions(Declaration declaration, string text) =>
        declaration.Conditions.Reverse().Aggregate(text, (inner, head) => Block(head.Text, inner));

    private static string Block(string head, string inner) => $"{head} {{ {inner} }}";
}
