using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

internal static class Urls
{
    /// <summary>Whether the token makes a browser fetch or run something, or takes strings for URLs.</summary>
    public static bool Loads(Token token) => token.Kind == TokenKind.Url || TakesUrls(token) || RunsOrCopies(token);

    public static bool TakesUrls(Token token) =>
        token.Kind == TokenKind.Function
        && token.Name is "url" or "src" or "image" or "image-set" or "-webkit-image-set";

    /// <summary>Whether a token is a URL, where these brackets are open around it.</summary>
    public static bool IsUrl(Token token, Stack<Token> open) =>
        token.Kind == TokenKind.Url || (token.Kind == TokenKind.String && open.Count > 0 && TakesUrls(open.Peek()));

    /// <summary>
    /// The inside of a CSS string for a URL. A relative one would mean one thing in the sheet and another in a page,
    /// so it is tied to the app's root, as <c>~/</c> is.
    /// </summary>
    public static string Resolve(string url)
    {
        url = url.Trim();
        if (MeansOneThing(url))
        {
            return CssEscape.InString(url);
        }

        var path = url is ['~' or '.', '/', ..] ? url.Substring(2) : url;

        // Slashes left after "~/" would turn the rest into a host name.
        return Placeholder.Root + CssEscape.InString(path.TrimStart('/', '\\', '\t', '\n', '\r'));
    }

    /// <summary>
    /// Whether a browser would read it from the folder of its stylesheet, and it does not start with <c>~/</c>.
    /// </summary>
    public static bool IsRelative(string url) => !MeansOneThing(url) && url is not ['~', '/', ..];

    public static bool HasScheme(string url)
    {
        var colon = url.IndexOf(':');
        return colon > 0 && char.IsLetter(url[0]) && url.Take(colon).All(FitsScheme);
    }

    private static bool MeansOneThing(string url) => url is [] or ['/' or '\\' or '#', ..] || HasScheme(url);

    private static bool FitsScheme(char c) => char.IsLetterOrDigit(c) || c is '+' or '-' or '.';

    private static bool RunsOrCopies(Token token) =>
        token.Kind == TokenKind.Function && token.Name is "expression" or "element" or "-moz-element" or "paint";
}
