using JetBrains.Annotations;

namespace StyleMiddleware;

/// <summary>
/// Declares a style on a static partial property of type <see cref="StyleSet"/>, or on a static partial method whose
/// parameters are values known only at request time.
/// </summary>
/// <param name="css">What would stand between the braces of a class: declarations, nested rules and at-rules.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method)]
public sealed class CssAttribute([LanguageInjection(InjectedLanguage.CSS, Prefix = ".a{", Suffix = "}")] string css)
    : Attribute
{
    /// <summary>The CSS as written.</summary>
    public string Css { get; } = css;
}

/// <summary>Adds ordinary CSS to the sheet, ahead of all styles.</summary>
/// <param name="css">Any rules, and <c>@custom-media</c> definitions.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class GlobalCssAttribute([LanguageInjection(InjectedLanguage.CSS)] string css) : Attribute
{
    /// <summary>The CSS as written.</summary>
    public string Css { get; } = css;
}

/// <summary>Declares a class without declarations, for selectors to point at: <c>$Row:hover &amp;</c>.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class MarkerAttribute : Attribute;

/// <summary>Declares keyframes on a static partial property of type <see cref="CssName"/>.</summary>
/// <param name="css">The <c>from</c>, <c>to</c> and percentage blocks.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class KeyframesAttribute(
    [LanguageInjection(InjectedLanguage.CSS, Prefix = "@keyframes a{", Suffix = "}")] string css
) : Attribute
{
    /// <summary>The CSS as written.</summary>
    public string Css { get; } = css;
}

/// <summary>
/// Declares a view transition on a static partial property of type <see cref="CssName"/>, for use as a
/// <c>view-transition-name</c> or <c>view-transition-class</c>.
/// </summary>
/// <param name="css">The <c>group</c>, <c>image-pair</c>, <c>old</c> and <c>new</c> blocks.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ViewTransitionAttribute([LanguageInjection(InjectedLanguage.CSS)] string css) : Attribute
{
    /// <summary>The CSS as written.</summary>
    public string Css { get; } = css;
}
