using StyleMiddleware.Chains;
using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware;

/// <summary>Gives the declarations of a style as text, one on each line, for an assertion or a snapshot.</summary>
public static class StyleText
{
    /// <summary>The declarations that remain after composition, in the order in which they apply.</summary>
    /// <param name="style">The style.</param>
    public static string Of(StyleSet? style) => Print(style?.Rules ?? []);

    /// <summary>
    /// The declarations behind a <c>class</c> attribute that this process rendered. Classes that are not styles are
    /// skipped. Dynamic values are found as long as they are among the several thousand used last.
    /// </summary>
    /// <param name="classList">The attribute's value.</param>
    public static string OfClasses(string? classList)
    {
        var names = classList?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];
        var wanted = names.ToHashSet();
        var compiled = CompiledStyles.Loaded.SelectMany(styles => styles.Rules);
        var recent = Compositions
            .Recent.Concat(DynamicStyle.Recent)
            .Concat(ChainNodes.Recent)
            .SelectMany(set => set.Rules);
        var byName = compiled.Concat(recent).Where(rule => wanted.Contains(rule.Name)).ToLookup(rule => rule.Name);
        return Print(
            names.Select(name => byName[name].FirstOrDefault() ?? RecentTemplates.FindRule(name)).OfType<Rule>()
        );
    }

    private static string Print(IEnumerable<Rule> rules) =>
        string.Join('\n', rules.SelectMany(rule => rule.Declarations).SelectMany(RuleText.Lines));
}
