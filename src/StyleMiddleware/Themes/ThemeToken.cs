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
        problem = UntrustedValue.Check(text.Trim().TrimEnd(';', ' '), mayLoad: isTrusted, out var tokens);
        if (problem is null && tokens.TopLevel().Any(i => tokens[i].Is(':')))
        {
            problem = "Remove the ':', or put the text in quotes or url(…).";
        }

        if (problem is not null)
        {
            return null;
        }

        var reads = new List<string>();
        for (var i = 0; i < tokens.Count; i++)
        {
            // Token names are lower-cased, so a var() that was typed like the keys has to follow.
            if (tokens[i] is { Kind: TokenKind.Ident, Name: ['-', '-', .. var name] } && names.Contains(name))
            {
                tokens[i] = tokens[i] with { Text = "--" + CssEscape.InName(name) };
                if (
                    tokens.At(tokens.At(i - 1) is { IsSpace: true } ? i - 2 : i - 1)?.Is(TokenKind.Function, "var")
                    == true
                )
                {
                    reads.Add(name);
                }
            }
        }

        return new ThemeToken(
            key,
            ValueCompiler.Compile(tokens.Trim(0, tokens.Count), isCustom: true, Scope.None()).Text,
            [.. reads]
        );
    }
}
