using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Sheets;

/// <summary>The content of a <c>&lt;style&gt;</c> or <c>&lt;script&gt;</c> of ours.</summary>
internal sealed partial class InlineText
{
    private InlineText(string text, bool isScript)
    {
        Text = text;
        IsScript = isScript;
    }

    public static InlineText NoStyle { get; } = new("", isScript: false);

    public string Text { get; }

    public bool IsScript { get; }

    public bool IsEmpty => Text.Length == 0;

    public byte[] Utf8 => field ??= Encoding.UTF8.GetBytes(Text);

    /// <summary>The hash as a policy names it, with its quotes.</summary>
    public string Hash => field ??= HashOf(Text);

    /// <summary>
    /// Makes CSS safe for a style element, which ends at the first "&lt;/style" wherever that stands.
    /// </summary>
    public static InlineText Style(string css) =>
        css.Length == 0 ? NoStyle : new(EndTag().Replace(css, @"<\/"), isScript: false);

    public static InlineText Script(string code) => new(code, isScript: true);

    public static string HashOf(string text)
    {
        // A browser hashes what its HTML parser leaves, and that turns every line ending into "\n".
        var parsed = text.Replace("\r\n", "\n").Replace('\r', '\n');
        return $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(parsed)))}'";
    }

    [GeneratedRegex("</(?=style)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EndTag();
}
