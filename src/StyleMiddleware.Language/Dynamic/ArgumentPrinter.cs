using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Dynamic;

/// <summary>Checks and escapes one argument for the kind of hole that it fills.</summary>
internal static class ArgumentPrinter
{
    private static readonly string[] AllowedSchemes = ["http://", "https://", "data:image/"];

    public static PrintedArgument Print(Argument argument, HoleKind hole)
    {
        var text = argument.Text;
        if (argument.Kind == ArgumentKind.Refused)
        {
            return PrintedArgument.Refused(text);
        }

        if (text.Length > Limits.ValueLength)
        {
            return PrintedArgument.Refused(UntrustedValue.TooLong);
        }

        if (text.Length == 0)
        {
            return new PrintedArgument(text);
        }

        if (hole == HoleKind.String)
        {
            // The string may be in either kind of quotes.
            return new PrintedArgument(CssEscape.InString(text).Replace("'", "\\'"));
        }

        return argument.Kind switch
        {
            ArgumentKind.Url => PrintUrl(text, hole),
            ArgumentKind.Text => PrintText(text),
            _ => new PrintedArgument(text),
        };
    }

    private static PrintedArgument PrintUrl(string url, HoleKind hole)
    {
        if (!IsAllowed(url.Trim()))
        {
            return PrintedArgument.Refused("A Uri must be http, https, relative to the app, or data:image.");
        }

        var resolved = Urls.Resolve(url);
        return new PrintedArgument(hole == HoleKind.Url ? resolved : $"url(\"{resolved}\")");
    }

    private static PrintedArgument PrintText(string text) =>
        UntrustedValue.Check(text, mayLoad: false, out var tokens) is null
            ? new PrintedArgument(Printer.Exact(tokens.Trim(0, tokens.Count)))
            : PrintedArgument.Refused(
                "It must be a single CSS value that loads nothing; pass a Uri to load something."
            );

    private static bool IsAllowed(string url)
    {
        if (Urls.HasScheme(url))
        {
            return AllowedSchemes.Any(scheme => url.StartsWith(scheme, StringComparison.OrdinalIgnoreCase));
        }

        var namesHost = url is ['/' or '\\', '/' or '\\', ..];
        return !namesHost && !url.Any(char.IsControl);
    }
}

/// <param name="Css">What goes in the hole. Empty leaves the declaration out.</param>
/// <param name="Refusal">Why the argument was refused, if it was.</param>
internal readonly record struct PrintedArgument(string Css, string? Refusal = null)
{
    public static PrintedArgument Refused(string why) => new("", why);
}
