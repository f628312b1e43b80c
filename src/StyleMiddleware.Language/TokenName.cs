namespace StyleMiddleware.Language;

internal static class TokenName
{
    public const string ColorScheme = "color-scheme";

    /// <summary>
    /// The custom property, without its dashes, for a theme token's path: <c>Color:Text</c> gives <c>color-text</c>.
    /// </summary>
    public static string For(string path)
    {
        var keys = path.Split(':').Select(key => key.Trim().TrimStart('-'));
        var name = string.Join("-", keys).ToLowerInvariant();
        return name == "colorscheme" ? ColorScheme : name;
    }
}
