using StyleMiddleware.Language.Compiling;

namespace StyleMiddleware.Compiler.Model;

internal enum DeclaredAs
{
    Css,
    Method,
    Marker,
    Keyframes,
    ViewTransition,
    Inline,
}

/// <summary>A member with one of our attributes, or a <c>css</c> attribute in a view.</summary>
/// <param name="Kind">What it declares.</param>
/// <param name="Container">The full name of its type; empty in a view.</param>
/// <param name="Name">Its name; in a view, the attribute's text as Razor passes it.</param>
/// <param name="IsShared">Whether other assemblies can see it.</param>
/// <param name="Css">Its CSS.</param>
/// <param name="Parameters">A method's parameters.</param>
/// <param name="Signature">What its implementation must look like; null if it cannot have one.</param>
/// <param name="Mistake">What is wrong with its shape.</param>
internal sealed record StyleDeclaration(
    DeclaredAs Kind,
    string Container,
    string Name,
    bool IsShared,
    CssSource Css,
    EquatableArray<Parameter> Parameters,
    Signature? Signature = null,
    Finding? Mistake = null
)
{
    public string FullName => Container.Length == 0 ? Name : $"{Container}.{Name}";
}

/// <param name="Namespace">The namespace; empty for the global one.</param>
/// <param name="Types">The heads of the types around the member, outermost first.</param>
/// <param name="Head">The member up to its body.</param>
/// <param name="Accessors">A property's accessors; none for a method.</param>
internal sealed record Signature(
    string Namespace,
    EquatableArray<string> Types,
    string Head,
    EquatableArray<string> Accessors
);
