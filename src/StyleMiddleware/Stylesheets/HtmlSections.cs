using System.Collections.Frozen;
using System.Text;

namespace StyleMiddleware.Stylesheets;

[Flags]
internal enum TagRole
{
    None = 0,
    InHead = 1,

    /// <summary>Up to its end tag, nothing in it is markup.</summary>
    HoldsText = 2,
    Foreign = 4,

    /// <summary>A browser may add an element for it.</summary>
    Implies = 8,
}

/// <summary>What the HTML standard says of the few elements that change how a page is read.</summary>
internal static class HtmlSections
{
    // Without scripts, <noscript> holds markup; but then the links block as they always did.
    private static readonly FrozenDictionary<ulong, (string Name, TagRole Role)> Roles = new Dictionary<string, TagRole>
    {
        ["html head meta link base template"] = TagRole.InHead,
        ["title style script noscript noframes"] = TagRole.InHead | TagRole.HoldsText,
        ["textarea iframe noembed xmp"] = TagRole.HoldsText,
        ["svg math"] = TagRole.Foreign,
        ["tr td th col image"] = TagRole.Implies,
    }
        .SelectMany(group => group.Key.Split(' '), (group, name) => (name, group.Value))
        .ToFrozenDictionary(tag => PageNames.HashOf(NameKind.Tag, Encoding.ASCII.GetBytes(tag.name)));

    public static TagRole RoleOf(ReadOnlySpan<byte> name) =>
        Roles.TryGetValue(PageNames.HashOf(NameKind.Tag, name), out var tag) && Ascii.EqualsIgnoreCase(name, tag.Name)
            ? tag.Role
            : TagRole.None;

    public static void AddImplied(in HtmlTag tag, PageNames names)
    {
        if (tag.Is("td"u8) || tag.Is("th"u8) || tag.Is("tr"u8))
        {
            names.Add(NameKind.Tag, "tbody"u8);
            names.Add(NameKind.Tag, "tr"u8);
        }
        else if (tag.Is("col"u8))
        {
            names.Add(NameKind.Tag, "colgroup"u8);
        }
        else if (tag.Is("image"u8))
        {
            names.Add(NameKind.Tag, "img"u8);
        }
    }

    /// <param name="comment">The page from the <c>!</c> that starts a comment.</param>
    public static int CommentLength(ReadOnlySpan<byte> comment)
    {
        // <!--> is a whole comment, but <!--!> is not.
        for (var end = "!--".Length; comment[end..].IndexOf((byte)'>') is var next and >= 0; )
        {
            end += next + 1;
            if (comment[..end].EndsWith("-->"u8) || comment["!--".Length..end].EndsWith("--!>"u8))
            {
                return end;
            }
        }

        return comment.Length;
    }

    /// <summary>What stands before an element's end tag.</summary>
    public static ReadOnlySpan<byte> TextOf(ReadOnlySpan<byte> rest, scoped ReadOnlySpan<byte> name)
    {
        for (var start = 0; rest[start..].IndexOf("</"u8) is var next and >= 0; )
        {
            start += next + "</".Length;
            if (StartsWithName(rest[start..], name))
            {
                return rest[..(start - "</".Length)];
            }
        }

        return rest;
    }

    public static bool MayHideItsEnd(ReadOnlySpan<byte> script)
    {
        var comment = script.IndexOf("<!--"u8);
        var rest = comment < 0 ? [] : script[comment..];
        while (rest.IndexOf((byte)'<') is var next and >= 0)
        {
            rest = rest[(next + 1)..];
            if (StartsWithName(rest, "script"u8))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StartsWithName(ReadOnlySpan<byte> text, ReadOnlySpan<byte> name) =>
        text.Length > name.Length
        && Ascii.EqualsIgnoreCase(text[..name.Length], name)
        && (HtmlTag.IsSpace(text[name.Length]) || text[name.Length] is (byte)'/' or (byte)'>');
}
