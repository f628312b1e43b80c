using System.Runtime.CompilerServices;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware;

/// <summary>The properties that a component lets its callers override. Keep one in a static field.</summary>
public sealed class AllowedProperties
{
    private readonly Property[] allowed;
    private readonly ConditionalWeakTable<StyleSet, StyleSet> filtered = [];

    /// <summary>Allows the named properties. A shorthand allows its longhands, and their logical twins if it sets every side.</summary>
    /// <param name="properties">Names such as <c>margin</c>, <c>color</c> or <c>--gap</c>.</param>
    /// <exception cref="ArgumentException">A name is a misspelling of a CSS property.</exception>
    public AllowedProperties(params string[] properties)
    {
        ArgumentNullException.ThrowIfNull(properties);
        allowed =
        [
            .. properties.Select(name =>
                PropertyTable.Get(name.StartsWith("--", StringComparison.Ordinal) ? name : name.ToLowerInvariant())
            ),
        ];
        foreach (var unknown in allowed.Where(property => !property.IsKnown && property.Name is not ['-', ..]))
        {
            if (Spelling.Closest(unknown.Name, PropertyTable.Names) is { } suggestion)
            {
                throw new ArgumentException(
                    $"'{unknown.Name}' is not a CSS property. Did you mean '{suggestion}'?",
                    nameof(properties)
                );
            }
        }
    }

    /// <summary>A caller's style without the declarations that are not allowed. Each response that uses it logs a warning naming them.</summary>
    /// <param name="style">The caller's style.</param>
    public StyleSet Filter(StyleSet? style) => style is null ? StyleSet.Empty : filtered.GetValue(style, Check);

    private StyleSet Check(StyleSet style)
    {
        var breaches = style
            .Style.Declarations.Select(declaration => declaration.Property)
            .Where(property => !IsAllowed(property))
            .Select(property => property.Name)
            .Distinct()
            .ToList();
        if (breaches.Count == 0)
        {
            return style;
        }

        var warning =
            $"{string.Join(", ", style.Names)} sets {string.Join(", ", breaches)}, which was left out: "
            + $"this component lets callers override only {string.Join(", ", allowed.Select(property => property.Name))}.";
        var rest = style.Style with
        {
            Declarations = [.. style.Style.Declarations.Where(declaration => IsAllowed(declaration.Property))],
        };
        return new StyleSet(rest, style.Names, [.. style.Warnings, warning], style.IsTransient);
    }

    private bool IsAllowed(Property property) => property.IsCoveredBy(allowed) || property.IsLogicalPartOf(allowed);
}
