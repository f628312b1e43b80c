using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>A token's value, checked and printed, with the custom properties that it reads.</summary>
internal sealed record ThemeToken(string Key, string Value, string[] Reads)
{
    /// <summary>Reads a value as people type it. Gives the reason if it is not one CSS value.</summary>
    /// <param name="key">Where the value came from, for messages.</param>
    /// <param name="text">The value.</param>
    /// <param name="isTrusted">Whether it may load a URL.</param>
    /// <param name="names">The names of all tokens.</param>
    /// <param name="problem">Why it was refused.</param>
    public static ThemeToken? Read(
        string key,
        string text,
        bool isTrusted,
        IReadOnlySet<string> names,
        out string? problem
    )
    {
        problem = TokenText.Check(text, mayLoad: isTrusted, out var tokens);
        if (problem is not null)
        {
            return null;
        }

        var reads = new List<string>();
        for (var i = 0; i < tokens.Count; i++)
        {
            if (tokens[i] is not { Kind: TokenKind.Ident, Name: ['-', '-', .. var name] })
            {
                continue;
            }

            // Token names are lower-cased, so a var() that was typed like the keys has to follow.
            if (names.Contains(name))
            {
                tokens[i] = tokens[i] with { Text = "--" + CssEscape.InName(name) };
            }
            else if (tokens[i].Value != tokens[i].Name)
            {
                continue;
            }

            // A request may yet give a token that no theme has.
            if (FollowsVar(tokens, i))
            {
                reads.Add(name);
            }
        }

        var value = ValueCompiler.Compile(tokens.Trim(0, tokens.Count), isCustom: true, Scope.None());
        return new ThemeToken(key, value.Text, [.. reads]);
    }

    private static bool FollowsVar(List<Token> tokens, int index)
    {
        var before = tokens.At(index - 1) is { IsSpace: true } ? index - 2 : index - 1;
        return tokens.At(before)?.Is(TokenKind.Function, "var") == true;
    }
}
