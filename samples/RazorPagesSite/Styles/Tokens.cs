namespace RazorPagesSite.Styles;

/// <summary>The build fills this from the themes in appsettings.json.</summary>
[ThemeTokens]
public static partial class Tokens;
