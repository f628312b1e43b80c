using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Security;

namespace StyleMiddleware.AtomicCss;

/// <summary>The content of a <c>&lt;style&gt;</c> or <c>&lt;script&gt;</c> of ours.</summary>
internal sealed partial class InlineText
{
    private InlineText(string text, bool isScript)
    {
        Text = text;
        IsScript = isScript;
        IsAscii = Ascii.IsValid(text);
    }

    public static InlineText NoStyle { get; } = new("", isScript: false);

    public string Text { get; }

    public bool IsScript { get; }

    public bool IsEmpty => Text.Length == 0;

    public byte[] Utf8 => field ??= Encoding.UTF8.GetBytes(Text);

    public bool IsAscii { get; }

    /// <summary>The same CSS, with an escape for each other letter.</summary>
    public InlineText InAscii => field ??= new(NotAscii().Replace(Text, Escape), IsScript);

    public InlineHash Hash => new(IsScript, HashSource);

    private string HashSource => field ??= InlineHash.SourceFor(Text);

    /// <summary>
    /// Makes CSS safe for a style element, which ends at the first "&lt;/style" wherever that stands.
    /// </summary>
    public static InlineText Style(string css) =>
        css.Length == 0 ? NoStyle : new(EndTag().Replace(css, @"<\/"), isScript: false);

    public static InlineText Script(string code) => new(code, isScript: true);

    // A backslash may stand before the letter, and may be escaped itself.
    [GeneratedRegex(@"\\\\|\\?(?<letter>[\ud800-\udbff][\udc00-\udfff]|[^\0-\x7f])")]
    private static partial Regex NotAscii();

    private static string Escape(Match match) =>
        match.Groups["letter"] is { Success: true } letter
            ? $"\\{letter.Value.EnumerateRunes().First().Value:x} "
            : match.Value;

    [GeneratedRegex("</(?=style)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EndTag();
}
