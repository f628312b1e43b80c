using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>Prints only the tokens that some CSS needs, for a page whose sheet has yet to arrive.</summary>
internal sealed partial class UsedTokens(ThemeSet themes)
{
    /// <summary>The themes, cut down to what the CSS names and what that reads.</summary>
    public string For(string css)
    {
        var names = NamedIn(css).Append(TokenName.ColorScheme).Where(themes.TokenNames.Contains);
        return Print(themes.Graph.WithReads(names));
    }

    /// <summary>
    /// The tokens that later CSS needs, and an earlier block lacks. They are in a layer of their own, so that they lose
    /// to all that the sheet's lose to, although they stand after it.
    /// </summary>
    public string MissingFor(string css, string delivered)
    {
        var missing = themes.Graph.WithReads(NamedIn(css));
        missing.RemoveWhere(name => name == TokenName.ColorScheme || delivered.Contains(ThemeCss.Property(name) + ":"));
        return missing.Count == 0 ? "" : $"@layer{{{Print(missing)}}}";
    }

    // Any mention counts, since a style query reads a token without var(), and a false match only keeps one.
    [GeneratedRegex(@"--(?:[\w-]|[^\x00-\x7F]|\\[0-9a-fA-F]{1,6} ?|\\[^\r\n\f])+")]
    private static partial Regex DashedName();

    private static string Unescaped(string name) =>
        name.Contains('\\') && name.Length <= Limits.ValueLength ? Tokenizer.ReadCss(name)[0].Value : name;

    private IEnumerable<string> NamedIn(string css) =>
        DashedName().Matches(css).Select(match => Unescaped(match.Value)[2..]).Where(themes.TokenNames.Contains);

    private string Print(HashSet<string> names) => themes.Print([.. names.Order(StringComparer.Ordinal)]);
}
