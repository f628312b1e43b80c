// Rider and ReSharper know these by their full names. They are internal, so that a site can have its own.
namespace JetBrains.Annotations;

/// <summary>The parameter's text is code, which is whole with the prefix before it and the suffix after it.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class LanguageInjectionAttribute(InjectedLanguage injectedLanguage) : Attribute
{
    public InjectedLanguage InjectedLanguage { get; } = injectedLanguage;

    public string? Prefix { get; set; }

    public string? Suffix { get; set; }
}

/// <summary>The numbers are those of JetBrains.Annotations.</summary>
internal enum InjectedLanguage
{
    CSS = 0,
}

/// <summary>The parameter's text is the path of a file.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class PathReferenceAttribute : Attribute;
