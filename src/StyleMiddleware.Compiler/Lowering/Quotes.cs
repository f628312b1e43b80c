namespace StyleMiddleware.Compiler.Lowering;

/// <summary>The markup before and after an attribute's value.</summary>
internal readonly record struct Quotes(string Open, string Close)
{
    public static Quotes None { get; } = new("", "");

    /// <param name="name">The attribute's name.</param>
    /// <param name="valueStyle">The name of an <c>HtmlAttributeValueStyle</c>.</param>
    public static Quotes For(string name, string valueStyle) =>
        valueStyle switch
        {
            "Minimized" => new($" {name}", ""),
            "SingleQuotes" => new($" {name}='", "'"),
            "NoQuotes" => new($" {name}=", ""),
            "DoubleQuotes" => new($" {name}=\"", "\""),
            _ => throw UnknownCodeException.Unknown("HtmlAttributeValueStyle." + valueStyle),
        };
}
