using System.Text;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Scanning;

/// <summary>Why a scan went no further.</summary>
internal enum ScanEnd
{
    /// <summary>There was no more to read, though the page may go on.</summary>
    LastByte,
    EndOfBody,
    Script,

    /// <summary>Only a browser can tell what comes next.</summary>
    Unreadable,
}

/// <summary>What <see cref="PageScanner"/> found, up to the first script of the body that needs all CSS.</summary>
internal sealed partial class ScannedPage
{
    private PageTag? fallbackTest;

    public PageNames Names { get; } = new();

    public BodyOutline Body { get; } = new();

    /// <summary>The elements that bring CSS, in their order.</summary>
    public List<PageTag> Sheets { get; } = [];

    /// <summary>The head's scripts that wait for the stylesheets before them.</summary>
    public List<PageTag> HeadScripts { get; } = [];

    public ScanEnd End { get; set; }

    /// <summary>The script at which the scan ended, if it did.</summary>
    public PageTag? BodyScript { get; set; }

    public string? Base { get; private set; }

    public bool SaysItIsUtf8 { get; private set; }

    public bool HasOwnPolicy { get; private set; }

    /// <summary>Takes a link, style, noscript, meta or base.</summary>
    public void Add(PageTag tag, ReadOnlySpan<byte> text)
    {
        var isCss = tag["type"].Length == 0 || tag.Says("type", "text/css");
        var isSheet = tag.Name switch
        {
            "link" => isCss && tag.Says("rel", "stylesheet") && !tag.Has("disabled"),
            "style" => isCss,
            "noscript" => !tag.Has("data-atomic") && (text.IndexOf("<link"u8) >= 0 || text.IndexOf("<style"u8) >= 0),
            _ => false,
        };
        if (isSheet)
        {
            Sheets.Add(tag);
        }

        Base ??= tag.Name == "base" && tag.Has("href") ? tag["href"] : null;
        fallbackTest = tag.Says("name", "x-stylesheet-fallback-test") ? tag : null;
        if (tag.Name == "meta")
        {
            SaysItIsUtf8 |=
                tag.Says("charset", "utf-8")
                || tag["content"].EndsWith("charset=utf-8", StringComparison.OrdinalIgnoreCase);
            HasOwnPolicy |= tag.Says("http-equiv", "content-security-policy");
        }
    }

    /// <summary>False for the test of <c>asp-fallback-href</c>, which becomes a part of its link.</summary>
    public bool AddHeadScript(PageTag script, ReadOnlySpan<byte> html)
    {
        var end = script.Text.End.Value + "</script>".Length;
        if (
            fallbackTest?.End == script.Start
            && Sheets is [.., { Name: "link" } link]
            && !html[link.End..fallbackTest.Start].ContainsAnyExcept(HtmlTag.Spaces)
            && html[script.Text.End..].StartsWith("</script>"u8)
        )
        {
            var written = FirstHref().Match(Encoding.UTF8.GetString(html[script.Text])).Groups[1].Value;
            link.Fallback = new(link.End..end, fallbackTest["class"], Regex.Unescape(written));
            return false;
        }

        HeadScripts.Add(script);
        return true;
    }

    [GeneratedRegex("""\["((?:[^"\\]|\\/|\\u[0-9a-fA-F]{4})*)"[],]""")]
    private static partial Regex FirstHref();
}
