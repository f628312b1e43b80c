using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>Declarations as people write them, for messages, tools and tests.</summary>
internal static class RuleText
{
    /// <summary>Each of its values as <c>name: value;</c>.</summary>
    public static IEnumerable<string> Properties(Declaration declaration)
    {
        var importance = declaration.Important ? " !important" : "";
        return declaration.Values.Select(value => $"{declaration.Property.Name}: {value}{importance};");
    }

    /// <summary>The same, each inside its selector and at-rules.</summary>
    public static IEnumerable<string> Lines(Declaration declaration)
    {
        var innermostFirst = declaration
            .Conditions.Select(condition => condition.Text)
            .Append(declaration.Selector.Text)
            .Where(head => head != Placeholder.Self)
            .Reverse();
        return Properties(declaration)
            .Select(line => innermostFirst.Aggregate(line, (inner, head) => $"{head} {{ {inner} }}"))
            .Select(line => line.Replace(Placeholder.Self, "&").Replace(Placeholder.Root, "~/"));
    }
}
