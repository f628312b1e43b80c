using System.Runtime.CompilerServices;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware;

/// <summary>The properties that a component lets its callers override. Keep one in a static field.</summary>
public sealed class AllowedProperties
{
    private readonly Property[] allowed;
    private readonly ConditionalWeakTable<StyleSet, StyleSet> filtered = [];

    /// <summary>
    /// Allows the named properties. A shorthand allows its longhands, and their logical twins if it sets every side.
    /// </summary>
    /// <param name="properties">Names such as <c>margin</c>, <c>color</c> or <c>--gap</c>.</param>
    /// <exception cref="ArgumentException">A name is a misspelling of a CSS property.</exception>
    public AllowedProperties(params string[] properties)
    {
        ArgumentNullException.ThrowIfNull(properties);
        allowed = [.. properties.Select(Find)];
        foreach (var unknown in allowed.Where(property => !property.IsKnown && !property.Name.StartsWith('-')))
        {
            if (Spelling.Closest(unknown.Name, PropertyTable.Names) is { } suggestion)
            {
                var message = $"'{unknown.Name}' is not a CSS property. Did you mean '{suggestion}'?";
                throw new ArgumentException(message, nameof(properties));
            }
        }
    }

    /// <summary>
    /// A caller's style without the declarations that are not allowed. Each response that uses it logs a warning
    /// naming them.
    /// </summary>
    /// <param name="style">The caller's style.</param>
    public StyleSet Filter(StyleSet? style) => style is null ? StyleSet.Empty : filtered.GetValue(style, Check);

    private static Property Find(string name)
    {
        var isCustom = name.StartsWith("--", StringComparison.Ordinal);
        return PropertyTable.Get(isCustom ? name : name.ToLowerInvariant());
    }

    private static string List(IEnumerable<Property> properties) =>
        string.Join(", ", properties.Select(property => property.Name).Distinct());

    private StyleSet Check(StyleSet style)
    {
        var isKept = style.Style.Declarations.ToLookup(declaration => IsAllowed(declaration.Property));
        if (!isKept.Contains(false))
        {
            return style;
        }

        var breaches = List(isKept[false].Select(declaration => declaration.Property));
        var warning =
            $"{string.Join(", ", style.Names)} sets {breaches}, which was left out: "
            + $"this component lets callers override only {List(allowed)}.";
        var rest = style.Style with { Declarations = [.. isKept[true]] };
        return new StyleSet(rest, style.Names, [.. style.Warnings, warning], style.IsTransient);
    }

    private bool IsAllowed(Property property) => property.IsCoveredBy(allowed) || property.IsLogicalPartOf(allowed);
}
