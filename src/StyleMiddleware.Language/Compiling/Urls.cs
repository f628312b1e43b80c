using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

internal static class Urls
{
    /// <summary>Whether the token makes a browser fetch or run something, or takes strings for URLs.</summary>
    public static bool Loads(Token token) =>
        token.Kind == TokenKind.Url
        || TakesUrls(token)
        || (token.Kind == TokenKind.Function && token.Name is "expression" or "element" or "-moz-element" or "paint");

    public static bool TakesUrls(Token token) =>
        token.Kind == TokenKind.Function
        && token.Name is "url" or "src" or "image" or "image-set" or "-webkit-image-set";

    /// <summary>
    /// The inside of a CSS string for a URL. A relative one would mean one thing in the sheet and another in a page,
    /// so it is tied to the app's root, as <c>~/</c> is.
    /// </summary>
    public static string Resolve(string url)
    {
        url = url.Trim();
        if (url.Length == 0 || url[0] is '/' or '\\' or '#' || HasScheme(url))
        {
            return CssEscape.InString(url);
        }

        // Slashes left after "~/" would turn the rest into a host name.
        var path =
            url.StartsWith("~/", StringComparison.Ordinal) || url.StartsWith("./", StringComparison.Ordinal)
                ? url.Substring(2)
                : url;
        return Placeholder.Root + CssEscape.InString(path.TrimStart('/', '\\', '\t', '\n', '\r'));
    }

    public static bool HasScheme(string url) =>
        url.IndexOf(':') is > 0 and var colon
        && char.IsLetter(url[0])
        && url.Take(colon).All(c => char.IsLetterOrDigit(c) || c is '+' or '-' or '.');
}
