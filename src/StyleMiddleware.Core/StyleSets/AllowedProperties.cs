using System.Reflection;
using System.Runtime.CompilerServices;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware;

/// <summary>The properties that a component lets its callers override. Keep one in a static field.</summary>
public sealed class AllowedProperties
{
    private static readonly ConditionalWeakTable<Type, AllowedProperties?> ByComponent = [];

    private readonly PropertyContract contract;
    private readonly ConditionalWeakTable<StyleSet, StyleSet> filtered = [];

    /// <summary>
    /// Allows the named properties. A shorthand allows its longhands, and their logical twins if it sets every side.
    /// </summary>
    /// <param name="properties">Names such as <c>margin</c>, <c>color</c> or <c>--gap</c>.</param>
    /// <exception cref="ArgumentException">A name is a misspelling of a CSS property.</exception>
    public AllowedProperties(params string[] properties)
    {
        ArgumentNullException.ThrowIfNull(properties);
        contract = new PropertyContract(properties);
        if (contract.Mistake is { } mistake)
        {
            throw new ArgumentException(mistake, nameof(properties));
        }
    }

    /// <summary>
    /// A caller's style without the declarations that are not allowed. Each response that uses it logs a warning
    /// naming them.
    /// </summary>
    /// <param name="style">The caller's style.</param>
    public StyleSet Filter(StyleSet? style) => style is null ? StyleSet.Empty : filtered.GetValue(style, Check);

    /// <summary>What a class allows by its <see cref="StyleAllowsAttribute"/>, or by that of a base class.</summary>
    internal static AllowedProperties? DeclaredOn(Type component) =>
        ByComponent.GetValue(component, static type =>
            type.GetCustomAttribute<StyleAllowsAttribute>() is { } declared ? new([.. declared.Properties]) : null
        );

    private StyleSet Check(StyleSet style)
    {
        var isKept = style.Style.Declarations.ToLookup(declaration => contract.Allows(declaration.Property));
        if (!isKept.Contains(false))
        {
            return style;
        }

        var source = style.Names.Length > 0 ? string.Join(", ", style.Names) : "A caller's class";
        var breaches = PropertyContract.List(isKept[false].Select(declaration => declaration.Property));
        var warning =
            $"{source} sets {breaches}, which was left out: " + $"this component lets callers override {contract}.";
        var rest = style.Style with { Declarations = [.. isKept[true]] };
        return new StyleSet(rest, style.Names, [.. style.Warnings, warning], style.IsTransient);
    }
}
