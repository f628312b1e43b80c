namespace StyleMiddleware.LinkedCss;

/// <summary>A statement of a site's own stylesheet, in compact form.</summary>
internal abstract record LinkedRule;

/// <summary>One that every page gets.</summary>
internal sealed record FixedRule(string Css) : LinkedRule;

/// <summary>Keyframes or a font face, which a page gets if any of its CSS has the first word of the name.</summary>
internal sealed record NamedRule(string Css, ulong Word) : LinkedRule;

/// <param name="Selectors">Its list.</param>
/// <param name="Block">Its declarations and nested rules, cut at semicolons so that each custom property is apart.</param>
/// <param name="NeedsWholeList">Nested rules take their specificity from the whole list.</param>
internal sealed record SelectorListRule(IndexedSelector[] Selectors, BlockPart[] Block, bool NeedsWholeList)
    : LinkedRule;

/// <param name="Css">Its text.</param>
/// <param name="Property">If it sets a custom property: its name's hash. A page gets it only if something reads that.</param>
internal readonly record struct BlockPart(string Css, ulong? Property);

/// <param name="Head">Such as <c>@media print</c>.</param>
/// <param name="Rules">What it holds.</param>
/// <param name="IsLayer">Layers take their order from their first mention, so one stays even if it is empty.</param>
internal sealed record GroupRule(string Head, List<LinkedRule> Rules, bool IsLayer) : LinkedRule;

/// <param name="Url">As written, from its own file.</param>
/// <param name="Heads">The groups that its layer and conditions stand for, outermost first.</param>
internal sealed record ImportRule(string Url, string[] Heads) : LinkedRule;
