using System.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>Follows the <c>var()</c> references between a theme's tokens.</summary>
internal static class TokenValues
{
    /// <summary>A theme's values by token name, with each <c>var()</c> of another token replaced.</summary>
    public static Dictionary<string, string> Resolve(this ThemeSet set, Theme theme, string root)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, token) in set.InDependencyOrder(theme))
        {
            var value = token.Value.Replace(Placeholder.Root, root);
            values[name] = token.Reads.Length == 0 ? value : Substitute(value, values);
        }

        return values;
    }

    /// <summary>A theme's tokens, each after those that it reads. Tokens in or behind a cycle are missing.</summary>
    public static List<NamedToken> InDependencyOrder(this ThemeSet set, Theme theme)
    {
        var tokens = set
            .TokenNames.Select(name => set.TokenOf(theme, name) is { } token ? new NamedToken(name, token) : null)
            .OfType<NamedToken>()
            .ToList();
        var readersOf = tokens
            .SelectMany(reader => reader.Token.Reads, (reader, read) => (Reader: reader, Read: read))
            .Where(link => set.TokenOf(theme, link.Read) is not null)
            .ToLookup(link => link.Read, link => link.Reader);
        var waitingFor = readersOf.SelectMany(readers => readers).CountBy(reader => reader.Name).ToDictionary();

        var order = tokens.FindAll(token => !waitingFor.ContainsKey(token.Name));
        for (var i = 0; i < order.Count; i++)
        {
            foreach (var reader in readersOf[order[i].Name])
            {
                if (--waitingFor[reader.Name] == 0)
                {
                    order.Add(reader);
                }
            }
        }

        return order;
    }

    private static string Substitute(string value, Dictionary<string, string> values)
    {
        var tokens = Tokenizer.ReadCss(value);
        var result = new StringBuilder();
        for (var i = 0; i < tokens.Count; i++)
        {
            var known = TokenReadAt(tokens, i) is { } name ? values.GetValueOrDefault(name) : null;
            if (known is not null && result.Length + known.Length <= Limits.ValueLength)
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

    /// <summary>The name, without its dashes, that a <c>var()</c> at this index reads.</summary>
    public static string? TokenReadAt(List<Token> tokens, int index) =>
        tokens[index].Is(TokenKind.Function, "var") && tokens.Inside(index) is [{ Value: ['-', '-', .. var name] }, ..]
            ? name
            : null;
}

internal sealed record NamedToken(string Name, ThemeToken Token);
