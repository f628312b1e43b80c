using System.Text.RegularExpressions;

namespace StyleMiddleware.Security;

/// <summary>The sources of one directive, and what they allow by Content Security Policy Level 3.</summary>
internal sealed partial class SourceList
{
    private readonly string[] sources;
    private readonly bool isStrictDynamic;

    public SourceList(string[] sources, TagKind kind)
    {
        this.sources = sources;
        HasMark = Has(Policy.Mark);
        isStrictDynamic = kind == TagKind.Script && Has("'strict-dynamic'");
    }

    /// <summary>Whether it gets the response's nonce or hashes.</summary>
    public bool HasMark { get; }

    /// <summary>Whether it allows no tag at all, ours or anyone's.</summary>
    public bool IsNone => sources.All(source => source.Equals("'none'", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether it may allow a file of the app, under some host name.</summary>
    public bool MayAllowOwnUrls => Has("'self'") || sources.Any(UrlSource.IsForWeb);

    /// <summary>Whether it allows an inline tag that has the response's nonce, or whose hash is added.</summary>
    public bool AllowsInline
    {
        get
        {
            // A nonce, a hash or 'strict-dynamic' switches 'unsafe-inline' off.
            var isStrict = isStrictDynamic || sources.Any(NonceOrHash().IsMatch);
            return HasMark || (Has("'unsafe-inline'") && !isStrict);
        }
    }

    /// <summary>Whether it allows a tag in the markup, without a nonce, to load a URL.</summary>
    public bool Allows(Uri url, Uri page)
    {
        if (isStrictDynamic)
        {
            return false;
        }

        var isOwn = url.Scheme == page.Scheme && url.Authority == page.Authority;
        return (isOwn && Has("'self'")) || sources.Any(source => UrlSource.Matches(source, url, page.Scheme));
    }

    [GeneratedRegex(
        "^'(nonce|sha-?(256|384|512))-[a-z0-9+/_-]+={0,2}'$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    public static partial Regex NonceOrHash();

    private bool Has(string keyword) => sources.Contains(keyword, StringComparer.OrdinalIgnoreCase);
}

internal enum TagKind
{
    Script,
    Style,
}
