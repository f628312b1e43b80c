using System.Text.RegularExpressions;
using StyleMiddleware.Language;

namespace StyleMiddleware.LinkedCss;

/// <summary>
/// Takes comments and spare white space out of a selector list, a prelude or a declaration, and puts
/// <see cref="Placeholder.Root"/> before each URL that starts at the file's folder.
/// </summary>
internal static partial class CssCompactor
{
    /// <summary>Stands before each URL that starts at the root of the file's site.</summary>
    public const string Origin = Placeholder.Root + Placeholder.Root;

    private const string Text =
        """ "(?>[^"\\\n\r\f]+|\\\r\n|\\.)*["\n\r\f]?|'(?>[^'\\\n\r\f]+|\\\r\n|\\.)*['\n\r\f]? """;
    private const string Space = @"[ \t\n\r\f]";

    public static string Compact(string css, bool isDeclaration)
    {
        // A custom property's text is its value.
        var keepsGaps = isDeclaration && css.StartsWith("--", StringComparison.Ordinal);
        var colon = isDeclaration ? css.IndexOf(':') : -1;
        var hasImageSet = isDeclaration && css.Contains("image-set(", StringComparison.OrdinalIgnoreCase);
        string Replace(Match match)
        {
            if (match.Groups["url"].Success)
            {
                return match.Groups["url"].Value + Rebase(match.Groups["target"].Value);
            }

            if (match.Groups["text"].Success)
            {
                return hasImageSet && !css.AsSpan(0, match.Index).EndsWith("type(") ? Rebase(match.Value) : match.Value;
            }

            if (!match.Groups["gap"].Success || keepsGaps)
            {
                return match.Value;
            }

            var end = match.Index + match.Length;
            var isSpare = match.Index == 0 || end == css.Length || match.Index == colon + 1 || css[end] == ',';
            var followsComma = match.Index > 1 && css[match.Index - 1] == ',' && css[match.Index - 2] != '\\';
            return isSpare || followsComma ? ""
                : match.Groups["space"].Success ? " "
                : "/**/";
        }

        return Piece().Replace(css, Replace);
    }

    private static string Rebase(string target)
    {
        var quote = target is ['"' or '\'', ..] ? 1 : 0;
        var url = target[quote..].TrimStart(' ', '\t');
        return url is ['/', not '/', ..] ? target[..quote] + Origin + url
            : NotRelative().IsMatch(url) ? target
            : target[..quote] + Placeholder.Root + url;
    }

    [GeneratedRegex(
        """^([a-z][a-z0-9+.-]*\\?:|[/#"']|\\/|$)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NotRelative();

    [GeneratedRegex(
        $$"""
            (?<gap>(?>(?<space>{{Space}}+)|/\*.*?\*/)+)
            | (?<url>(?<![\w-])url\({{Space}}*)(?<target>{{Text}}|(?>[^)\\]+|\\.)*)
            | (?<text>{{Text}})
            | \\[0-9a-f]{1,6}(\r\n|{{Space}})? | \\.
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.Singleline
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Piece();
}
