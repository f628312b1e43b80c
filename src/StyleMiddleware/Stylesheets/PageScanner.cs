using System.Text;

namespace StyleMiddleware.Stylesheets;

/// <summary>
/// Finds a page's names and its head's links, without building a tree. It may find names that a browser would not, but
/// misses none: where only a tree could tell how to go on, it gives up.
/// </summary>
internal ref struct PageScanner(ReadOnlySpan<byte> html)
{
    private readonly ReadOnlySpan<byte> html = html;
    private readonly ScannedPage page = new();
    private int position;
    private bool isInHead = true;
    private int openTemplates;
    private int openForeign;

    /// <summary>Null if the page cannot be read.</summary>
    public static ScannedPage? Scan(ReadOnlySpan<byte> html)
    {
        var scanner = new PageScanner(html) { position = html.StartsWith("\ufeff"u8) ? 3 : 0 };
        return !html.Contains((byte)0) && scanner.ReadAll() ? scanner.page : null;
    }

    private bool ReadAll()
    {
        page.Names.Add(NameKind.Tag, "html"u8);
        page.Names.Add(NameKind.Tag, "head"u8);
        page.Names.Add(NameKind.Tag, "body"u8);
        while (html[position..].IndexOf((byte)'<') is var text and >= 0)
        {
            isInHead = isInHead && (openTemplates > 0 || !html.Slice(position, text).ContainsAnyExcept(HtmlTag.Spaces));
            position += text + 1;
            if (!ReadMarkup(html[position..]))
            {
                return false;
            }
        }

        return true;
    }

    private bool ReadMarkup(ReadOnlySpan<byte> rest)
    {
        switch (rest)
        {
            case [var first, ..] when char.IsAsciiLetter((char)first):
                return ReadStartTag();
            case [(byte)'/', var first, ..] when char.IsAsciiLetter((char)first):
                ReadEndTag();
                return true;
            case [(byte)'!', (byte)'-', (byte)'-', ..]:
                position += HtmlSections.CommentLength(rest);
                return true;
            case [(byte)'!' or (byte)'?' or (byte)'/', ..]:
                var end = rest.IndexOf((byte)'>');
                position = end < 0 ? html.Length : position + end + 1;

                // In SVG this goes on to ']]>'.
                return openForeign == 0 || !rest.StartsWith("![CDATA["u8) || html[..position].EndsWith("]]>"u8);
            default:
                return true;
        }
    }

    private void ReadEndTag()
    {
        var tag = new HtmlTag(html, position + 1);
        while (tag.NextAttribute()) { }

        position = tag.Position;

        // </p> and </br> make an element if none is open.
        page.Names.Add(NameKind.Tag, tag.Name);
        openTemplates -= openTemplates > 0 && tag.Is("template"u8) ? 1 : 0;
        openForeign -= openForeign > 0 && (tag.Is("svg"u8) || tag.Is("math"u8)) ? 1 : 0;
    }

    private bool ReadStartTag()
    {
        var start = position - 1;
        var tag = new HtmlTag(html, position);
        var holdsWords = true;
        while (tag.NextAttribute())
        {
            if (!AddAttribute(tag))
            {
                return false;
            }

            holdsWords &= tag.Name.Length != "script".Length || !IsWordless(tag);
        }

        position = tag.Position;
        page.Names.Add(NameKind.Tag, tag.Name);
        var role = HtmlSections.RoleOf(tag.Name);
        if (isInHead && openTemplates == 0)
        {
            isInHead = role.HasFlag(TagRole.InHead);
            page.AddFromHead(html, start..position);
        }

        return role == TagRole.None || Enter(tag, role, holdsWords);
    }

    private readonly bool AddAttribute(in HtmlTag tag)
    {
        page.Names.Add(NameKind.Attribute, tag.AttributeName);
        var value = tag.AttributeValue;
        if (tag.IsAt("style"u8))
        {
            page.Names.AddCss(value);
        }

        var isClass = tag.IsAt("class"u8);
        if (!isClass && !tag.IsAt("id"u8))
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

        if (isClass)
        {
            page.Names.AddClasses(value);
        }
        else
        {
            page.Names.Add(NameKind.Id, value);
        }

        return true;
    }

    // Our own scripts add only the names that are always kept, and data adds none.
    private static bool IsWordless(in HtmlTag script) =>
        script.IsAt("data-early"u8)
        || script.IsAt("data-sheet"u8)
        || script.IsAt("data-themes"u8)
        || (
            script.IsAt("type"u8)
            && (script.AttributeValue.EndsWith("json"u8) || script.AttributeValue.SequenceEqual("importmap"u8))
        );

    private bool Enter(in HtmlTag tag, TagRole role, bool holdsWords)
    {
        HtmlSections.AddImplied(tag, page.Names);
        openTemplates += tag.Is("template"u8) ? 1 : 0;
        var isSelfClosed = html[..position].EndsWith("\"/>"u8) || html[..position].EndsWith(" />"u8);
        openForeign += role.HasFlag(TagRole.Foreign) && !isSelfClosed ? 1 : 0;
        if (!role.HasFlag(TagRole.HoldsText))
        {
            return true;
        }

        var text = HtmlSections.TextOf(html[position..], tag.Name);
        position += text.Length;
        var isScript = tag.Is("script"u8);
        if (isScript && holdsWords)
        {
            page.Names.AddScript(text);
        }
        else if (tag.Is("style"u8))
        {
            page.Names.AddCss(text);
        }

        // In SVG such an element holds markup. And after '<!--<script', a script's end tag may not end it.
        return !(openForeign > 0 && text.Contains((byte)'<')) && !(isScript && HtmlSections.MayHideItsEnd(text));
    }
}
