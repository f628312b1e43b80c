using System.Text.RegularExpressions;
using StyleMiddleware.Language.Syntax;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Settings;

/// <summary>
/// Checks the plain options, which code may have set as well as configuration, and gives each in one form.
/// </summary>
internal static partial class OptionChecks
{
    private const string OutOfRange = "This is out of range. Remove it to get the default.";
    private const string NoUrl = "is not the start of a URL. Write one such as 'https://cdn.example.com/npm/'";

    public static void Check(AtomicStylesOptions options)
    {
        Require(Enum.IsDefined(options.Delivery), "Delivery", OutOfRange);
        Require(Enum.IsDefined(options.InlineTokens), "InlineTokens", OutOfRange);
        Require(options.InlineLimit >= 0, "InlineLimit", OutOfRange);
        options.Layer = Layer(options.Layer);
        options.CdnOrigin = CdnOrigin(options.CdnOrigin);
        Check(options.Stylesheets);
        foreach (var name in options.ThemeMirror)
        {
            Require(
                ThemeAttribute().IsMatch(name),
                "ThemeMirror",
                SettingSlips.Joined(name)
                    ?? $"{Quote(name)} cannot follow the theme. Name another data attribute, such as 'data-bs-theme'."
            );
        }
    }

    private static void Check(StylesheetOptions stylesheets)
    {
        foreach (var path in stylesheets.Except)
        {
            Require(
                IsPath(path),
                "Stylesheets:Except",
                $"{Quote(path)} is not a path. Write one such as '/css/print.css', or '/lib' for all below it."
            );
        }

        foreach (var name in stylesheets.Keep)
        {
            Require(
                !name.AsSpan().ContainsAny(" *="),
                "Stylesheets:Keep",
                $"{Quote(name)} is not one name. List each, such as 'js-enabled'."
            );
        }

        foreach (var url in stylesheets.Remote)
        {
            Require(IsStartOfUrl(url), "Stylesheets:Remote", $"{Quote(url)} {NoUrl}.");
        }

        foreach (var entry in stylesheets.Late)
        {
            Require(
                IsStartOfUrl(entry) || (IsPath(entry) && !entry.StartsWith("//", StringComparison.Ordinal)),
                "Stylesheets:Late",
                $"{Quote(entry)} {NoUrl}, or a path such as '/css/icons.css'."
            );
        }
    }

    private static bool IsPlain(string address) => !address.AsSpan().ContainsAny("*?#");

    private static bool IsPath(string text) => text.StartsWith('/') && IsPlain(text);

    private static bool IsStartOfUrl(string text) =>
        IsPlain(text)
        && Uri.TryCreate(text, UriKind.Absolute, out var url)
        && url is { Scheme: "http" or "https", UserInfo: "" };

    private static void Require(bool holds, string key, string problem)
    {
        if (!holds)
        {
            throw For(key, problem);
        }
    }

    // Others, such as class, have other uses that the script would overwrite.
    [GeneratedRegex("^(data-(?!(atomic-)?theme$)[a-z0-9_.-]+|theme|color-scheme)$", RegexOptions.IgnoreCase)]
    private static partial Regex ThemeAttribute();

    private static string? Layer(string? layer)
    {
        if (string.IsNullOrWhiteSpace(layer))
        {
            return null;
        }

        return layer.Split('.').All(IsName)
            ? layer
            : throw For("Layer", $"{Quote(layer)} is not a layer's name. Write one such as 'app' or 'site.styles'.");
    }

    /// <summary>The CDN's origin without a closing slash; empty if there is none.</summary>
    private static string CdnOrigin(string? origin)
    {
        if (string.IsNullOrWhiteSpace(origin))
        {
            return "";
        }

        Uri.TryCreate(origin, UriKind.Absolute, out var uri);
        return uri is { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" }
            ? uri.AbsoluteUri.TrimEnd('/')
            : throw For("CdnOrigin", $"{Quote(origin)} is not an origin. Write one such as 'https://cdn.example.com'.");
    }

    private static bool IsName(string text) =>
        text.TrimStart('-') is [var first, ..] && !char.IsAsciiDigit(first) && text.All(Tokenizer.IsNameChar);
}
