using System.Collections.Frozen;
using System.Text;

namespace StyleMiddleware.Scanning;

[Flags]
internal enum TagRole
{
    None = 0,
    InHead = 1,

    /// <summary>Up to its end tag, nothing in it is markup.</summary>
    HoldsText = 2,
    Foreign = 4,

    /// <summary>The scanner asks for it by name.</summary>
    Watched = 8,
    Void = 16,
    MayLackEnd = 32,
    EndsParagraph = 64,

    /// <summary>Its end tag closes whatever is open inside it, up to an element that <see cref="Shields"/>.</summary>
    ClosesAll = 128,
    Shields = 256,

    /// <summary>It can be seen without any text.</summary>
    Shows = 512,

    /// <summary>No element can be added after it.</summary>
    EndsMarkup = 1024,
}

/// <summary>What the HTML standard says of the few elements that change how a page is read.</summary>
internal static class HtmlSections
{
    private const string Blocks =
        "address article aside blockquote center details dialog dir div dl fieldset figcaption figure footer "
        + "h1 h2 h3 h4 h5 h6 header hgroup main menu nav ol pre search section summary ul";

    // Without scripts, <noscript> holds markup, which is then styled a moment later than the rest.
    private static readonly FrozenDictionary<ulong, (string Name, TagRole Role)> Roles = new Dictionary<string, TagRole>
    {
        ["html head meta link base template title style script noscript noframes"] = TagRole.InHead,
        ["title style script noscript noframes textarea iframe noembed xmp"] = TagRole.HoldsText,
        ["svg math"] = TagRole.Foreign,
        ["html head body template noscript svg math use"] = TagRole.Watched,
        ["html head body area base br col embed hr image img input link meta param source track wbr"] = TagRole.Void,
        ["p li dt dd option optgroup tr td th thead tbody tfoot colgroup caption rt rp"] = TagRole.MayLackEnd,
        [Blocks + " hr"] = TagRole.EndsParagraph,
        [Blocks + " button table template select object svg math"] = TagRole.ClosesAll,
        ["table template select object svg math marquee applet"] = TagRole.Shields,
        // A browser opens these again after whatever has closed them.
        ["a b big code em font i nobr s small strike strong tt u form"] = TagRole.Shields,
        ["img svg video canvas iframe input textarea select button"] = TagRole.Shows,
        ["frameset plaintext"] = TagRole.EndsMarkup,
    }
        .SelectMany(group => group.Key.Split(' '), (group, name) => (Name: name, Role: group.Value))
        .AggregateBy(tag => tag.Name, TagRole.None, (role, tag) => role | tag.Role)
        .ToFrozenDictionary(
            tag => PageNames.HashOf(NameKind.Tag, Encoding.ASCII.GetBytes(tag.Key)),
            tag => (tag.Key, tag.Value)
        );

    /// <summary>Adds a tag to a page's names, with the elements that a browser may add for it.</summary>
    public static (ulong Hash, TagRole Role) Note(ReadOnlySpan<byte> name, PageNames names)
    {
        var hash = names.Add(NameKind.Tag, name);
        if (!Roles.TryGetValue(hash, out var tag) || !Ascii.EqualsIgnoreCase(name, tag.Name))
        {
            return (hash, TagRole.None);
        }

        switch (tag.Name)
        {
            case "td" or "th" or "tr":
                names.Add(NameKind.Tag, "tbody"u8);
                names.Add(NameKind.Tag, "tr"u8);
                break;
            case "col":
                names.Add(NameKind.Tag, "colgroup"u8);
                break;
            case "image":
                names.Add(NameKind.Tag, "img"u8);
                break;
        }

        return (hash, tag.Role);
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
