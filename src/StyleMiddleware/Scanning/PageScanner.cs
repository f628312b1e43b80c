using System.Text;

namespace StyleMiddleware.Scanning;

/// <summary>
/// Reads the start of a page without building a tree. It may find names that a browser would not, but misses none:
/// where only a tree could tell how to go on, it stops.
/// </summary>
internal ref struct PageScanner(ReadOnlySpan<byte> html)
{
    // A longer one is data or a library, and is no more read than a script file is.
    private const int LongestScriptRead = 32 << 10;

    // Stands for a component among the open elements.
    private const ulong Component = 0;

    private readonly ReadOnlySpan<byte> html = html;
    private readonly ScannedPage page = new();
    private RecentTags tags;
    private int position;
    private bool isInHead = true;
    private bool isAfterHead;
    private int openTemplates;
    private int openForeign;
    private int openComponents;

    public static ScannedPage Scan(ReadOnlySpan<byte> html)
    {
        var readable = html.IndexOf((byte)0) is var zero and >= 0 ? html[..zero] : html;
        var scanner = new PageScanner(readable) { position = html.StartsWith("\ufeff"u8) ? 3 : 0 };
        scanner.page.End = scanner.ReadAll() ?? (readable.Length < html.Length ? ScanEnd.Unreadable : ScanEnd.LastByte);
        return scanner.page;
    }

    // This and the methods below give null to go on.
    private ScanEnd? ReadAll()
    {
        page.Names.Add(NameKind.Tag, "html"u8);
        page.Names.Add(NameKind.Tag, "head"u8);
        page.Names.Add(NameKind.Tag, "body"u8);
        while (html[position..].IndexOf((byte)'<') is var text and >= 0)
        {
            if (
                !page.Body.HasContent
                && openTemplates == 0
                && html.Slice(position, text).ContainsAnyExcept(HtmlTag.Spaces)
            )
            {
                isInHead = false;
                page.Body.HasContent = true;
            }

            position += text + 1;
            if (!TryReadBareTag() && ReadMarkup(html[position..]) is { } end)
            {
                return end;
            }
        }

        return null;
    }

    // Most of a table or a list is tags such as <td> and </li>, which have come before and bring no name.
    private bool TryReadBareTag()
    {
        const TagRole NeedsReading = TagRole.InHead | TagRole.HoldsText | TagRole.Watched | TagRole.EndsMarkup;
        var start = position - 1;
        var isEnd = html[position..] is [(byte)'/', ..];
        var nameStart = isEnd ? position + 1 : position;
        var length = tags.FindBare(html[nameStart..], out var tag);
        if (length == 0 || isInHead || (tag.Role & NeedsReading) != 0 || page.Body.Depth > BodyOutline.Deepest)
        {
            return false;
        }

        position = nameStart + length + ">".Length;
        if (isEnd)
        {
            page.Body.Close(position, tag.Hash, tag.Role);
        }
        else
        {
            page.Body.Open(start, tag.Hash, tag.Role);
        }

        return true;
    }

    private ScanEnd? ReadMarkup(ReadOnlySpan<byte> rest)
    {
        switch (rest)
        {
            case [var first, ..] when char.IsAsciiLetter((char)first):
                return ReadStartTag();
            case [(byte)'/', var first, ..] when char.IsAsciiLetter((char)first):
                return ReadEndTag();
            case [(byte)'!', (byte)'-', (byte)'-', ..]:
                ReadComment(rest[..HtmlSections.CommentLength(rest)]);
                return null;
            case [(byte)'!' or (byte)'?' or (byte)'/', ..]:
                var end = rest.IndexOf((byte)'>');
                position = end < 0 ? html.Length : position + end + 1;

                // In SVG this goes on to ']]>'.
                var mayGoOn = openForeign > 0 && rest.StartsWith("![CDATA["u8) && !html[..position].EndsWith("]]>"u8);
                return mayGoOn ? ScanEnd.Unreadable : null;
            default:
                isInHead &= openTemplates > 0;
                return null;
        }
    }

    // Blazor's comments stand around what it will stream, and around what it has prerendered for an interactive mode.
    private void ReadComment(ReadOnlySpan<byte> comment)
    {
        var start = position - 1;
        position += comment.Length;
        var isPrerendered = comment.StartsWith("!--Blazor:{"u8) && comment.IndexOf("\"prerenderId\""u8) >= 0;
        if (comment.StartsWith("!--bl:"u8) || (isPrerendered && comment.IndexOf("\"type\""u8) >= 0))
        {
            openComponents++;
            if (!isInHead)
            {
                page.Body.Open(start, Component, TagRole.Shields);
            }
        }
        else if (openComponents > 0 && comment.EndsWith("-->"u8) && (isPrerendered || comment.StartsWith("!--/bl:"u8)))
        {
            openComponents--;
            page.Body.Close(position, Component, TagRole.ClosesAll);
        }
    }

    private ScanEnd? ReadEndTag()
    {
        var start = position - 1;
        var tag = new HtmlTag(html, position + 1);
        while (tag.NextAttribute()) { }

        position = tag.Position;
        if (!tag.IsClosed)
        {
            return ScanEnd.LastByte;
        }

        // </p> and </br> make an element if none is open.
        var (name, role) = tags.Note(html[(start + "</".Length)..], tag.Name.Length, page.Names);
        if (role.HasFlag(TagRole.Watched))
        {
            if (openTemplates == 0 && (tag.Is("body"u8) || tag.Is("html"u8)))
            {
                page.Body.End(start);
                return ScanEnd.EndOfBody;
            }

            isAfterHead |= tag.Is("head"u8);
            openTemplates -= openTemplates > 0 && tag.Is("template"u8) ? 1 : 0;
            openForeign -= openForeign > 0 && role.HasFlag(TagRole.Foreign) ? 1 : 0;
        }

        page.Body.Close(position, name, role);
        return null;
    }

    private ScanEnd? ReadStartTag()
    {
        var start = position - 1;
        var tag = new HtmlTag(html, position);
        while (tag.NextAttribute())
        {
            if (!AddAttribute(tag))
            {
                return ScanEnd.Unreadable;
            }
        }

        position = tag.Position;
        if (!tag.IsClosed)
        {
            return ScanEnd.LastByte;
        }

        var (name, role) = tags.Note(html[(start + "<".Length)..], tag.Name.Length, page.Names);
        if (role.HasFlag(TagRole.EndsMarkup) || page.Body.Depth > BodyOutline.Deepest)
        {
            return ScanEnd.Unreadable;
        }

        isInHead &= openTemplates > 0 || (role.HasFlag(TagRole.InHead) && !(isAfterHead && tag.Is("noscript"u8)));
        var isEmpty = tag.IsSelfClosed && (openForeign > 0 || role.HasFlag(TagRole.Foreign));
        if (!isInHead)
        {
            page.Body.Open(tag.Is("body"u8) ? position : start, name, isEmpty ? role | TagRole.Void : role);
        }

        // A shape from another file has CSS of its own, and inherits custom properties.
        if (role.HasFlag(TagRole.Watched) && tag.Is("use"u8) && html[start..position].IndexOf("href=\"#"u8) < 0)
        {
            page.Names.HasUnreadCode = true;
        }

        openForeign += role.HasFlag(TagRole.Foreign) && !isEmpty ? 1 : 0;
        var end = (role & (TagRole.InHead | TagRole.HoldsText)) == 0 || isEmpty ? null : ReadElement(tag, start, role);
        openTemplates += tag.Is("template"u8) && !isEmpty ? 1 : 0;
        return end;
    }

    private readonly bool AddAttribute(in HtmlTag tag)
    {
        page.Names.Add(NameKind.Attribute, tag.AttributeName);
        var value = tag.AttributeValue;

        // In SVG, an attribute such as fill can hold var().
        var isInSvg = openForeign > 0 || tag.Is("svg"u8);
        if (tag.IsAt("style"u8) || (isInSvg && value.Contains((byte)'(')))
        {
            page.Names.AddCss(value);
        }
        else if (tag.IsAt("autofocus"u8))
        {
            page.Names.Add(NameKind.Attribute, PageNames.Focus);
        }

        var kind =
            tag.IsAt("class"u8) ? NameKind.Class
            : tag.IsAt("id"u8) ? NameKind.Id
            : tag.IsAt("type"u8) ? NameKind.Type
            : NameKind.Attribute;
        if (kind == NameKind.Attribute)
        {
            return true;
        }

        if (value.Contains((byte)'&'))
        {
            if (CharacterReferences.Decode(value) is not { } decoded)
            {
                return false;
            }

            value = Encoding.UTF8.GetBytes(decoded);
        }

        if (kind == NameKind.Class)
        {
            page.Names.AddClasses(value);
        }
        else
        {
            page.Names.Add(kind, value);
        }

        return true;
    }

    private ScanEnd? ReadElement(in HtmlTag tag, int start, TagRole role)
    {
        var text = role.HasFlag(TagRole.HoldsText) ? HtmlSections.TextOf(html[position..], tag.Name) : [];
        var place = position..(position + text.Length);
        position += text.Length;

        // In SVG such an element holds markup. And after '<!--<script', a script's end tag may not end it.
        var isScript = tag.Is("script"u8);
        var isUnclear = (openForeign > 0 && text.Contains((byte)'<')) || (isScript && HtmlSections.MayHideItsEnd(text));
        if (openTemplates == 0 && role.HasFlag(TagRole.InHead))
        {
            var element = new PageTag(html, start)
            {
                Text = place,
                IsInHead = isInHead,
                BelongsToBlazor = openComponents > 0,
                Base = page.Base,
            };
            if (!isScript)
            {
                page.Add(element, text);
            }
            else if (!TakeScript(element, text))
            {
                page.BodyScript = element;
                return ScanEnd.Script;
            }
        }

        var css = tag.Is("style"u8) ? text : [];
        page.Names.AddCss(css);
        page.Names.HasUnreadCss |= (openTemplates > 0 && tag.Is("link"u8)) || css.IndexOf("@import"u8) >= 0;
        return isUnclear ? ScanEnd.Unreadable : null;
    }

    // False for one that must not run before all CSS is there.
    private readonly bool TakeScript(PageTag script, ReadOnlySpan<byte> code)
    {
        var kind = ScriptKinds.Of(script, code);
        if (!isInHead && kind is ScriptKind.Blocking or ScriptKind.Async)
        {
            return false;
        }

        var isFallbackTest = kind == ScriptKind.Blocking && !page.AddHeadScript(script, html);
        if (kind is ScriptKind.Blocking or ScriptKind.Async && !isFallbackTest)
        {
            page.Names.HasUnreadCode = true;
            page.Names.Add(NameKind.Attribute, PageNames.Focus);
        }

        var mayAddNames = kind is not (ScriptKind.Inert or ScriptKind.Deferred) && code.Length <= LongestScriptRead;
        page.Names.AddScript(mayAddNames ? code : []);
        return true;
    }
}
