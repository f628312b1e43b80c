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

/// <summary>Lists of member names that some code or view composes.</summary>
/// <param name="Container">The full name of the type that holds the code; empty in a view.</param>
/// <param name="Branches">One list for each way through its conditionals.</param>
/// <param name="Inline">The text of a <c>css</c> attribute that is applied last.</param>
internal sealed record Composition(
    string Container,
    EquatableArray<EquatableArray<string>> Branches,
    string? Inline = null
);

/// <summary>A referenced assembly's table, in its stored form.</summary>
internal sealed record Library(string Name, string Data);

/// <param name="Path">The file's full path.</param>
/// <param name="Inline">Its <c>css</c> attributes.</param>
/// <param name="Compositions">What its <c>style-name</c> attributes compose.</param>
/// <param name="FirstUse">Its first <c>style-name</c> or <c>css</c> attribute.</param>
/// <param name="AddsTagHelper">Whether it has our <c>@addTagHelper</c> line.</param>
/// <param name="Findings">Its mistakes outside the CSS itself.</param>
internal sealed record View(
    string Path,
    EquatableArray<StyleDeclaration> Inline,
    EquatableArray<Composition> Compositions,
    FileSpan? FirstUse,
    bool AddsTagHelper,
    EquatableArray<Finding> Findings
);

/// <summary>All that a project declares.</summary>
internal sealed record StyleProject(
    string Folder,
    EquatableArray<StyleDeclaration> Members,
    EquatableArray<CssSource> Globals,
    EquatableArray<Composition> Compositions,
    EquatableArray<View> Views,
    EquatableArray<(string View, string Scope)> Scopes,
    EquatableArray<Library> Libraries
);
