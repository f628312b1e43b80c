using StyleMiddleware.Language.Syntax;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Settings;

/// <summary>
/// Checks the plain options, which code may have set as well as configuration, and gives each in one form.
/// </summary>
internal static class OptionChecks
{
    private const string OutOfRange = "This is out of range. Remove it to get the default.";

    public static StyleDelivery CheckedDelivery(this AtomicStylesOptions options) =>
        Enum.IsDefined(options.Delivery) ? options.Delivery : throw For("Delivery", OutOfRange);

    public static int CheckedInlineLimit(this AtomicStylesOptions options) =>
        options.InlineLimit >= 0 ? options.InlineLimit : throw For("InlineLimit", OutOfRange);

    public static string? CheckedLayer(this AtomicStylesOptions options)
    {
        var layer = options.Layer;
        if (string.IsNullOrWhiteSpace(layer))
        {
            return null;
        }

        return layer.Split('.').All(IsName)
            ? layer
            : throw For("Layer", $"{Quote(layer)} is not a layer's name. Write one such as 'app' or 'site.styles'.");
    }

    /// <summary>The CDN's origin without a closing slash; empty if there is none.</summary>
    public static string CheckedCdnOrigin(this AtomicStylesOptions options)
    {
        var origin = options.CdnOrigin;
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
