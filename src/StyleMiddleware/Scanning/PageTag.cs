using System.Text;

namespace StyleMiddleware.Scanning;

/// <summary>An element of a page whose attributes matter: a link, a style, a script and a few more.</summary>
internal sealed class PageTag
{
    // Null for a value that only a browser can read. Of two with one name, the first counts.
    private readonly List<(string Name, string? Value)> attributes = [];

    /// <param name="html">The page.</param>
    /// <param name="start">Where the start tag's bracket is.</param>
    public PageTag(ReadOnlySpan<byte> html, int start)
    {
        var tag = new HtmlTag(html, start + 1);
        Name = Encoding.UTF8.GetString(tag.Name).ToLowerInvariant();
        MediaPlace = tag.Position..tag.Position;
        while (tag.NextAttribute())
        {
            var name = Encoding.UTF8.GetString(tag.AttributeName).ToLowerInvariant();
            MediaPlace = name == "media" && !Has(name) ? tag.AttributePlace : MediaPlace;
            attributes.Add((name, CharacterReferences.Decode(tag.AttributeValue)));
        }

        (Start, End) = (start, tag.Position);
    }

    public string Name { get; }

    public int Start { get; }

    /// <summary>Where its start tag ends.</summary>
    public int End { get; }

    /// <summary>Where its <c>media</c> attribute is; or an empty place after its name.</summary>
    public Range MediaPlace { get; }

    /// <summary>Where the text of a style or script is.</summary>
    public Range Text { get; set; }

    public bool IsInHead { get; init; }

    /// <summary>Whether it stands in an interactive component, all of whose nodes Blazor counts on.</summary>
    public bool BelongsToBlazor { get; init; }

    /// <summary>The <c>href</c> of a <c>base</c> before it.</summary>
    public string? Base { get; init; }

    public LinkFallback? Fallback { get; set; }

    public bool IsReadable => attributes.TrueForAll(attribute => attribute.Value is not null);

    public string this[string attribute] =>
        IndexOf(attribute) is var index and >= 0 ? attributes[index].Value ?? "" : "";

    public bool Has(string attribute) => IndexOf(attribute) >= 0;

    public bool Says(string attribute, string word) =>
        this[attribute].AsSpan().Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    private int IndexOf(string attribute)
    {
        for (var index = 0; index < attributes.Count; index++)
        {
            if (attributes[index].Name == attribute)
            {
                return index;
            }
        }

        return -1;
    }
}

/// <summary>What <c>asp-fallback-href</c> writes after a link: a meta, and a script that looks at its style.</summary>
/// <param name="Place">From the link's end to the script's.</param>
/// <param name="TestClass">The meta's class.</param>
/// <param name="Href">The first file that the script would link instead.</param>
internal sealed record LinkFallback(Range Place, string TestClass, string Href);
