namespace StyleMiddleware.Language.Chains;

/// <summary>A typography token has a further token for each of its parts: <c>--body</c> has <c>--body-font-size</c>.</summary>
internal static class TypographyToken
{
    public const string Step = "Typography";
    public const string NoToken =
        "Typography takes a typography token, such as Tokens.Text.Body. For a font, use Font.";

    public static IReadOnlyList<string> Properties { get; } =
    ["font-family", "font-size", "font-weight", "letter-spacing", "line-height"];

    /// <summary>The text that reads a part; null if <paramref name="token"/> is not one plain <c>var()</c>.</summary>
    public static string? PartOf(string token, string property)
    {
        var isToken =
            token.StartsWith("var(--", StringComparison.Ordinal) && token.IndexOfAny([')', ',']) == token.Length - 1;
        return isToken ? token.Insert(token.Length - 1, "-" + property) : null;
    }
}
