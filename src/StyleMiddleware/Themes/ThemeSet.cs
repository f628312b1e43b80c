using System.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <param name="Name">As it was typed.</param>
/// <param name="Tokens">The tokens that it sets itself, by name.</param>
/// <param name="Media">The <c>@media</c> rule under which it applies by itself.</param>
internal sealed record Theme(string Name, IReadOnlyDictionary<string, ThemeToken> Tokens, string? Media);

/// <summary>All themes, the default one first.</summary>
internal sealed class ThemeSet(IReadOnlyList<Theme> themes)
{
    public const string Default = "default";

    public IReadOnlyList<Theme> Themes { get; } = themes;

    public IReadOnlySet<string> TokenNames { get; } =
        new SortedSet<string>(themes.SelectMany(theme => theme.Tokens.Keys), StringComparer.Ordinal);

    public Theme? Find(string name) =>
        Themes.FirstOrDefault(theme => theme.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    public ThemeToken? TokenOf(Theme theme, string name) =>
        theme.Tokens.GetValueOrDefault(name) ?? Themes[0].Tokens.GetValueOrDefault(name);

    /// <summary>
    /// The rules for the named tokens. Every theme sets every token: so it looks the same inside any other, and a token
    /// derived from others is computed again from the nearest theme's values.
    /// </summary>
    public string Print(IReadOnlyCollection<string> names)
    {
        var css = new StringBuilder();
        void Rule(string selector, Theme theme, IEnumerable<string> tokens)
        {
            var body = string.Join(
                ';',
                tokens.Select(name =>
                    $"{(name == TokenName.ColorScheme ? "" : "--")}{CssEscape.InName(name)}:{TokenOf(theme, name)?.Value ?? "initial"}"
                )
            );
            css.Append(body.Length == 0 ? "" : $"{selector}{{{body}}}");
        }

        // What only other themes set is reset by name, but not on :root, where global CSS may give it a value.
        Rule($":root,{Selector(Themes[0])}", Themes[0], names.Where(Themes[0].Tokens.ContainsKey));
        Rule(Selector(Themes[0]), Themes[0], names.Where(name => !Themes[0].Tokens.ContainsKey(name)));
        foreach (var theme in Themes.Skip(1))
        {
            Rule(Selector(theme), theme, names);
        }

        foreach (var theme in Themes.Where(theme => theme.Media is not null && names.Count > 0))
        {
            css.Append(theme.Media).Append('{');
            Rule(":root:where(:not([data-theme]))", theme, names);
            css.Append('}');
        }

        return css.ToString();
    }

    /// <summary>A theme's values by token name, with each <c>var()</c> of another token replaced.</summary>
    public Dictionary<string, string> Resolve(Theme theme, string root)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, token) in InDependencyOrder(theme))
        {
            var value = token.Value.Replace(Placeholder.Root, root);
            values[name] = token.Reads.Length == 0 ? value : Substitute(value, values);
        }

        return values;
    }

    /// <summary>A theme's tokens, each after those that it reads. Tokens in or behind a cycle are missing.</summary>
    public List<(string Name, ThemeToken Token)> InDependencyOrder(Theme theme)
    {
        var tokens = TokenNames
            .SelectMany(name => TokenOf(theme, name) is { } token ? new[] { (Name: name, Token: token) } : [])
            .ToList();
        var readers = tokens
            .SelectMany(
                entry => entry.Token.Reads.Where(read => TokenOf(theme, read) is not null),
                (entry, read) => (entry, read)
            )
            .ToLookup(pair => pair.read, pair => pair.entry);
        var waiting = readers.SelectMany(group => group).CountBy(entry => entry.Name).ToDictionary();
        var order = tokens.FindAll(entry => !waiting.ContainsKey(entry.Name));
        for (var i = 0; i < order.Count; i++)
        {
            order.AddRange(readers[order[i].Name].Where(reader => --waiting[reader.Name] == 0));
        }

        return order;
    }

    private static string Substitute(string value, Dictionary<string, string> values)
    {
        var tokens = Tokenizer.ReadCss(value);
        var result = new StringBuilder();
        for (var i = 0; i < tokens.Count; i++)
        {
            if (
                tokens[i].Is(TokenKind.Function, "var")
                && tokens.Inside(i) is [{ Value: ['-', '-', .. var name] }, ..]
                && values.TryGetValue(name, out var known)
                && result.Length + known.Length <= Limits.ValueLength
            )
            {
                result.Append(known);
                i = tokens.EndOf(i);
            }
            else
            {
                result.Append(tokens[i].Text);
            }
        }

        return result.ToString();
    }

    private static string Selector(Theme theme) =>
        $"[data-theme={CssEscape.Quote(theme.Name.ToLowerInvariant())}{(theme.Name.Any(char.IsUpper) ? " i" : "")}]";
}
