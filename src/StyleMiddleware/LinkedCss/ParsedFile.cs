using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.LinkedCss;

/// <summary>One version of one of the site's own files, parsed.</summary>
internal sealed partial class ParsedFile
{
    private readonly Dictionary<ulong, int> placeOfName = [];
    private readonly string[] digests;

    // Kept only where a file that imports this one would decide what they mean.
    private readonly byte[]? undeclared;
    private ParsedFile? inherited;

    /// <param name="bytes">The file.</param>
    /// <param name="charset">What its response says of its encoding.</param>
    /// <param name="outer">The encoding of what imports it. A page's is UTF-8.</param>
    /// <exception cref="UnusableFileException">It has to keep its link.</exception>
    public ParsedFile(byte[] bytes, string? charset = null, Encoding? outer = null)
    {
        var declared = CssEncoding.Declared(bytes, charset);
        Encoding = declared ?? outer ?? Encoding.UTF8;
        undeclared =
            declared is null && (!Ascii.IsValid(bytes) || bytes.AsSpan().IndexOf("@import"u8) >= 0) ? bytes : null;
        var css = CssEscape.WellFormed(Encoding.GetString(bytes).TrimStart('\uFEFF'));
        UrlProperties = [.. UrlProperty().Matches(css).Select(match => match.Groups[1].Value).Distinct()];
        ReadProperties = [.. ReadProperty().Matches(css).Select(match => match.Groups[1].Value)];
        Length = bytes.Length;
        Rules = StylesheetParser.Parse(css);
        Imports = [.. Rules.OfType<ImportRule>()];
        Index(Rules);
        digests =
        [
            "sha256-" + Convert.ToBase64String(SHA256.HashData(bytes)),
            "sha384-" + Convert.ToBase64String(SHA384.HashData(bytes)),
            "sha512-" + Convert.ToBase64String(SHA512.HashData(bytes)),
        ];
    }

    /// <summary>Stands for it in keys, which must not keep it alive.</summary>
    public string Id { get; init; } = Guid.NewGuid().ToString();

    public Encoding Encoding { get; }

    /// <summary>The custom properties that it gives a relative URL.</summary>
    public string[] UrlProperties { get; }

    public HashSet<string> ReadProperties { get; }

    public int Length { get; }

    public List<LinkedRule> Rules { get; }

    public ImportRule[] Imports { get; }

    /// <summary>Whether a browser accepts the file for a link's <c>integrity</c>.</summary>
    public bool Satisfies(string integrity) => StrongestFor(integrity) is null || HasHashIn(integrity);

    public bool HasHashIn(string integrity) =>
        StrongestFor(integrity) is { } digest && integrity.Contains(digest.TrimEnd('='));

    /// <summary>The file as it reads when one in that encoding imports it.</summary>
    public ParsedFile Inheriting(Encoding outer) =>
        undeclared is null || outer.Equals(Encoding) ? this
        : inherited is { } known && known.Encoding.Equals(outer) ? known
        : inherited = new ParsedFile(undeclared, charset: null, outer);

    /// <summary>A bit for each of its names that a page has. Pages with the same bits get the same rules.</summary>
    public byte[] NamesIn(PageNames page)
    {
        var bits = new byte[(placeOfName.Count + 7) / 8];
        foreach (var hash in page.Hashes)
        {
            if (placeOfName.TryGetValue(hash, out var place))
            {
                bits[place / 8] |= (byte)(1 << (place % 8));
            }
        }

        return bits;
    }

    [GeneratedRegex(
        """(?<![\w-])(--[\w-]+)\s*:[^;{}]{0,200}?(?:url\(|image-set\()\s*["']?(?![a-z][a-z0-9+.-]*:|[/#"'\s]|url\()""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UrlProperty();

    [GeneratedRegex(@"var\(\s*(--[\w-]+)", RegexOptions.IgnoreCase)]
    private static partial Regex ReadProperty();

    // Of several hashes, the strongest decides.
    private string? StrongestFor(string integrity) =>
        integrity.Length == 0 ? null : digests.LastOrDefault(digest => integrity.Contains(digest[.."sha256-".Length]));

    private void Index(List<LinkedRule> rules)
    {
        foreach (var rule in rules)
        {
            Index((rule as GroupRule)?.Rules ?? []);
            var names = rule switch
            {
                SelectorListRule style => style
                    .Selectors.SelectMany(selector => selector.Names)
                    .Concat(style.Block.Select(part => part.Property).OfType<ulong>()),
                NamedRule named => [named.Word],
                _ => [],
            };
            foreach (var name in names)
            {
                placeOfName.TryAdd(name, placeOfName.Count);
            }
        }
    }
}
