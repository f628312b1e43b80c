namespace StyleMiddleware.Compiler.Model;

/// <summary>What one .cshtml or .razor file has to do with styles.</summary>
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
)
{
    public EquatableArray<FoundChain> Chains { get; init; } = [];

    public bool ConcernsStyles => FirstUse is not null || AddsTagHelper || Findings.Count > 0 || Chains.Count > 0;
}

/// <summary>A view's CSS isolation.</summary>
/// <param name="View">The view's path, as the running app knows it.</param>
/// <param name="Attribute">The attribute that Razor gives its elements.</param>
internal sealed record ViewScope(string View, string Attribute);
