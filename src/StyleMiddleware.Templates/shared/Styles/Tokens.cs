namespace Atomic_Namespace.Styles;

/// <summary>A constant for each token of the themes in appsettings.json, such as <c>Tokens.Color.Accent</c>.</summary>
[ThemeTokens]
public static partial class Tokens;
