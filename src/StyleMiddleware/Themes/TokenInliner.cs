using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>
/// Writes a theme's values in place of the <c>var()</c> that read them, for programs that have no such thing.
/// </summary>
internal sealed partial class TokenInliner
{
    private readonly Dictionary<string, string> values;
    private readonly HashSet<string> declared;
    private readonly StringBuilder result = new();

    private TokenInliner(string css, Dictionary<string, string> values)
    {
        this.values = new(values, StringComparer.Ordinal);
        declared = [.. Declared().Matches(css).Select(match => match.Groups["name"].Value)];
    }

    /// <param name="css">Compact CSS.</param>
    /// <param name="values">By token name, without references to one another.</param>
    public static string Inline(string css, Dictionary<string, string> values)
    {
        var inliner = new TokenInliner(css, values);
        try
        {
            inliner.Append(Tokenizer.ReadCss(css), depth: 0);
            return inliner.RootRule(values.Keys.Where(inliner.declared.Contains)) + inliner.result;
        }
        catch (ProblemException)
        {
            // Past the tokenizer's limits, the tokens stay variables.
            return inliner.RootRule(values.Keys) + css;
        }
    }

    // A property that some rule sets differs by element, so only the browser can know it.
    [GeneratedRegex(@"([{;]--(?<name>[\w-]+):|@property --(?<name>[\w-]+))")]
    private static partial Regex Declared();

    private string RootRule(IEnumerable<string> variables)
    {
        var names = variables.Union([TokenName.ColorScheme]).Where(values.ContainsKey);
        var body = string.Join(';', names.Select(name => $"{ThemeCss.Property(name)}:{values[name]}"));
        return body.Length == 0 ? "" : $":root{{{body}}}";
    }

    private void Append(List<Token> tokens, int depth)
    {
        for (var i = 0; i < tokens.Count; i++)
        {
            if (depth > Limits.Depth || ValueAt(tokens, i) is not { } value)
            {
                result.Append(tokens[i].Text);
                continue;
            }

            Append(value, depth + 1);
            i = tokens.EndOf(i);

            // The closing bracket kept the value apart from what follows it.
            if (tokens.At(i + 1) is { IsSpace: false, Kind: not TokenKind.Delim })
            {
                result.Append(' ');
            }
        }
    }

    private List<Token>? ValueAt(List<Token> tokens, int index)
    {
        if (TokenValues.TokenReadAt(tokens, index) is not { } name || declared.Contains(name))
        {
            return null;
        }

        if (values.TryGetValue(name, out var value))
        {
            return Tokenizer.ReadCss(value);
        }

        var arguments = tokens.Inside(index);
        var comma = arguments.FindIndex(token => token.Is(','));
        return comma < 0 ? null : arguments.Trim(comma + 1, arguments.Count);
    }
}
