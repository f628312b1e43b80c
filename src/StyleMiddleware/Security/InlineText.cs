using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Security;

/// <summary>The content of a <c>&lt;style&gt;</c> or <c>&lt;script&gt;</c> of ours.</summary>
internal sealed partial class InlineText
{
    private InlineText(string text, string? fileName) => (Text, FileName) = (text, fileName);

    public static InlineText NoStyle { get; } = new("", null);

    public string Text { get; }

    /// <summary>For a script, the name under which it is also served.</summary>
    public string? FileName { get; }

    public bool IsScript => FileName is not null;

    /// <summary>The hash as a policy names it, with its quotes.</summary>
    public string Hash => field ??= HashOf(Text);

    public string Fingerprint => field ??= Asset.FingerprintOf(Text);

    public Asset Asset => field ??= new Asset(Text, "text/javascript");

    /// <summary>Makes CSS safe for a style element, which ends at the first "&lt;/style" wherever that stands.</summary>
    public static InlineText Style(string css) => css.Length == 0 ? NoStyle : new(EndTag().Replace(css, @"<\/"), null);

    public static InlineText Script(string code, string fileName) => new(code, fileName);

    // A browser hashes what its HTML parser leaves, and that turns every line ending into "\n".
    public static string HashOf(string text) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n").Replace('\r', '\n'))))}'";

    [GeneratedRegex("</(?=style)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EndTag();
}
