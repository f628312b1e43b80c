namespace StyleMiddleware.Stylesheets;

/// <summary>A statement of a site's own stylesheet, in compact form.</summary>
internal abstract record SheetRule;

/// <summary>One that every page gets.</summary>
internal sealed record FixedRule(string Css) : SheetRule;

/// <summary>Keyframes or a font face, which a page gets if any of its CSS has the first word of the name.</summary>
internal sealed record NamedRule(string Css, ulong Word) : SheetRule;

/// <param name="Selectors">Its list.</param>
/// <param name="Block">Its declarations and nested rules, with the braces.</param>
/// <param name="NeedsWholeList">Nested rules take their specificity from the whole list.</param>
internal sealed record SelectorListRule(IndexedSelector[] Selectors, string Block, bool NeedsWholeList) : SheetRule;

/// <param name="Head">Such as <c>@media print</c>.</param>
/// <param name="Rules">What it holds.</param>
/// <param name="IsLayer">Layers take their order from their first mention, so one stays even if it is empty.</param>
internal sealed record GroupRule(string Head, List<SheetRule> Rules, bool IsLayer) : SheetRule;

/// <param name="Url">As written, from its own file.</param>
/// <param name="Heads">The groups that its layer and conditions stand for, outermost first.</param>
internal sealed record ImportRule(string Url, string[] Heads) : SheetRule;

/// <summary>Why a file keeps its link, as the end of a sentence about it.</summary>
internal sealed class UnusableSheetException(string reason) : Exception(reason);
