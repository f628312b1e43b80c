using System.Text;

namespace StyleMiddleware.Stylesheets;

/// <summary>A <c>link</c> in the head that blocks first paint, and could load without.</summary>
/// <param name="Place">Where the tag is in the page.</param>
/// <param name="MediaPlace">Where its <c>media</c> attribute is; or an empty place after its name.</param>
/// <param name="Attributes">Their values, by name in lower case.</param>
/// <param name="Base">The <c>href</c> of a <c>base</c> before it.</param>
internal sealed record PageLink(Range Place, Range MediaPlace, Dictionary<string, string?> Attributes, string? Base)
{
    public string this[string attribute] => Attributes.GetValueOrDefault(attribute) ?? "";
}

/// <summary>What <see cref="PageScanner"/> found.</summary>
internal sealed class ScannedPage
{
    // A link with one of these is switched, or watched, by a script or by the visitor.
    private static readonly string[] NotPlain = ["disabled", "title", "onload", "onerror", "blocking", "data-late"];

    public PageNames Names { get; } = new();

    public List<PageLink> Links { get; } = [];

    public string? Base { get; private set; }

    public bool SaysItIsUtf8 { get; private set; }

    public bool HasOwnPolicy { get; private set; }

    public void AddFromHead(ReadOnlySpan<byte> html, Range place)
    {
        var tag = new HtmlTag(html, place.Start.Value + 1);
        if (!tag.Is("link"u8) && !tag.Is("meta"u8) && !tag.Is("base"u8))
        {
            return;
        }

        var attributes = new Dictionary<string, string?>();
        Range media = tag.Position..tag.Position;
        while (tag.NextAttribute())
        {
            var name = Encoding.UTF8.GetString(tag.AttributeName).ToLowerInvariant();
            if (attributes.TryAdd(name, CharacterReferences.Decode(tag.AttributeValue)) && name == "media")
            {
                media = tag.AttributePlace;
            }
        }

        var link = new PageLink(place, media, attributes, Base);
        Base ??= tag.Is("base"u8) ? attributes.GetValueOrDefault("href") : null;
        SaysItIsUtf8 |=
            Is(link["charset"], "utf-8")
            || link["content"].EndsWith("charset=utf-8", StringComparison.OrdinalIgnoreCase);
        HasOwnPolicy |= Is(link["http-equiv"], "content-security-policy");
        if (tag.Is("link"u8) && html[place].EndsWith(">"u8) && Blocks(link))
        {
            Links.Add(link);
        }
    }

    private static bool Is(string value, string word) =>
        value.AsSpan().Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    private static bool Blocks(PageLink link) =>
        Is(link["rel"], "stylesheet")
        && (link["type"].Length == 0 || Is(link["type"], "text/css"))
        && !Is(link["media"], "print")
        && !link.Attributes.ContainsValue(null)
        && !NotPlain.Any(link.Attributes.ContainsKey);
}
