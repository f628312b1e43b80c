namespace StyleMiddleware.Language;

/// <summary>
/// Bounds on input, far above real use. They keep recursion shallow and work finite. See docs/settings.md.
/// </summary>
internal static class Limits
{
    public const int SourceLength = 1_000_000;
    public const int Depth = 64;
    public const int Declarations = 5_000;
    public const int Selectors = 1_024;
    public const int SelectorTokens = 4_096;
    public const int ConditionLength = 16_384;
    public const int ValueLength = 65_536;
    public const int Themes = 256;
    public const int ThemeTokens = 10_000;
}
