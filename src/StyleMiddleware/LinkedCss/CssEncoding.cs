using System.Text;
using System.Text.RegularExpressions;

namespace StyleMiddleware.LinkedCss;

/// <summary>Finds a stylesheet's encoding as CSS Syntax and the Encoding standard do.</summary>
internal static partial class CssEncoding
{
    /// <summary>What a byte-order mark, the response or <c>@charset</c> says; null if none does.</summary>
    /// <exception cref="UnusableFileException">It is one that we cannot read.</exception>
    public static Encoding? Declared(byte[] bytes, string? charset)
    {
        var start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 64));
        var label = (charset ?? Charset().Match(start).Groups[1].Value).Trim().ToLowerInvariant();
        return bytes switch
        {
            [0xef, 0xbb, 0xbf, ..] => Encoding.UTF8,
            [0xff, 0xfe, ..] => Encoding.Unicode,
            [0xfe, 0xff, ..] => Encoding.BigEndianUnicode,
            _ when label.Length == 0 => null,
            _ => Named(label)
                ?? (
                    Ascii.IsValid(bytes)
                        ? Encoding.UTF8
                        : throw new UnusableFileException("is in an encoding that we do not know", "Save it as UTF-8.")
                ),
        };
    }

    private static Encoding? Named(string label)
    {
        var name = Windows().Replace(Iso().Replace(label, "iso-8859-${part}"), "windows-${page}");
        return name switch
        {
            ['u', 't', 'f', ..] or "unicode-1-1-utf-8" => Encoding.UTF8,

            // Browsers read these as the Windows pages that extend them.
            "iso-8859-1" or "latin1" or "l1" or "us-ascii" or "ascii" or "cp819" or "ibm819" or "iso-ir-100" => Page(
                1252
            ),
            "iso-8859-9" or "latin5" or "l5" => Page(1254),
            "iso-8859-11" or "tis-620" => Page(874),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name),
        };
    }

    private static Encoding? Page(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);

    [GeneratedRegex("^@charset \"([^\"]*)\";")]
    private static partial Regex Charset();

    [GeneratedRegex(@"^iso[-_]?8859-?(?<part>\d+)(:\d+)?$")]
    private static partial Regex Iso();

    [GeneratedRegex(@"^(x-)?cp(?<page>125\d)$")]
    private static partial Regex Windows();
}
