using StyleMiddleware.Collecting;

namespace StyleMiddleware.Lowered;

/// <summary>What a stretch of a lowered view gives for one style.</summary>
/// <param name="Style">The varying element's <c>style-name</c>.</param>
/// <param name="Set">The same, with its <c>css</c>.</param>
/// <param name="FixedMarkup">What stands around its attributes.</param>
/// <param name="Origins">Its <c>data-style</c> attribute, if any.</param>
/// <param name="Text">The whole stretch.</param>
/// <param name="RequiredCss">What the whole stretch uses.</param>
/// <param name="Next">The variant that was kept before this one.</param>
internal sealed record StyledMarkup(
    StyleSet? Style,
    StyleSet Set,
    FixedMarkup FixedMarkup,
    string Origins,
    string Text,
    RequiredCss RequiredCss,
    StyledMarkup? Next
)
{
    public bool NamesStyles { get; } = FixedMarkup.NamesStyles;

    public int Count { get; } = 1 + (Next?.Count ?? 0);

    /// <summary>The rest of the stretch, after a computed <c>class</c> value that is not empty.</summary>
    public string AfterOwnClass => field ??= $"{$" {Set.Classes}".TrimEnd()}\"{Origins}{FixedMarkup.After}";
}
