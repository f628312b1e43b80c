using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Stylesheets;

/// <summary>One version of one of the site's own files, parsed.</summary>
internal sealed partial class Stylesheet
{
    private readonly Dictionary<ulong, int> placeOfName = [];
    private readonly string[] digests;

    /// <exception cref="UnusableSheetException">It has to keep its link.</exception>
    public Stylesheet(byte[] bytes)
    {
        Length = bytes.Length;
        Rules = StylesheetParser.Parse(CssEscape.WellFormed(Decode(bytes)));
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
    public Guid Id { get; } = Guid.NewGuid();

    public int Length { get; }

    public List<SheetRule> Rules { get; }

    public ImportRule[] Imports { get; }

    /// <summary>
    /// Whether a browser accepts the file for a link's <c>integrity</c>, where the strongest hash decides.
    /// </summary>
    public bool Satisfies(string integrity) =>
        digests.LastOrDefault(digest => integrity.Contains(digest[.."sha256-".Length])) is not { } strongest
        || integrity.Contains(strongest.TrimEnd('='));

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

    // A byte-order mark decides, then @charset, and then the page, which is in UTF-8.
    private static string Decode(byte[] bytes)
    {
        var label = Charset().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 64))).Groups[1].Value;
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            EncodingOf(label.ToLowerInvariant()),
            detectEncodingFromByteOrderMarks: true
        );
        return reader.ReadToEnd();
    }

    private static Encoding EncodingOf(string label) =>
        label.StartsWith("utf", StringComparison.Ordinal)
            ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(
                label is "iso-8859-1" or "latin1" or "us-ascii" or "ascii" ? "windows-1252" : label
            ) ?? Encoding.UTF8;

    [GeneratedRegex("^@charset \"([^\"]*)\";")]
    private static partial Regex Charset();

    private void Index(List<SheetRule> rules)
    {
        foreach (var rule in rules)
        {
            Index((rule as GroupRule)?.Rules ?? []);
            var names = rule switch
            {
                SelectorListRule style => style.Selectors.SelectMany(selector => selector.Names),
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
