using System.Reflection;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language;

namespace StyleMiddleware.Views;

/// <summary>Where an element was written.</summary>
/// <param name="Assembly">The assembly of its view; null if it may be any.</param>
/// <param name="ViewPath">The view's path.</param>
/// <param name="HasOtherHelpers">Whether it has a tag helper besides ours.</param>
internal readonly record struct ElementPlace(Assembly? Assembly, string ViewPath = "", bool HasOtherHelpers = false)
{
    public StyleSet? FindInline(string css) => Find(css, static (styles, css) => styles.FindInline(css));

    /// <summary>The CSS-isolation attribute that Razor would have given the element, had it no tag helper.</summary>
    public string? ScopeOf(string tag) =>
        HasOtherHelpers || !CssIsolation.AppliesTo(tag)
            ? null
            : Find(ViewPath, static (styles, path) => styles.ScopeOf(path));

    private static T? FindAnywhere<T>(string key, Func<CompiledStyles, string, T?> find)
        where T : class => CompiledStyles.Loaded.Select(styles => find(styles, key)).OfType<T>().FirstOrDefault();

    private T? Find<T>(string key, Func<CompiledStyles, string, T?> find)
        where T : class
    {
        if (Assembly is null)
        {
            return FindAnywhere(key, find);
        }

        return StyledAssemblies.Of(Assembly) is { } styles ? find(styles, key) : null;
    }
}
