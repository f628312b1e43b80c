using System.Text;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>The themes in a project's settings files, which are read only if a rule asks.</summary>
internal sealed class ProjectThemes(IReadOnlyList<AdditionalText> files)
{
    // Tokens can read each other in a cycle, which the app reports when it starts.
    private const int MostRounds = 8;

    private readonly Lazy<Dictionary<string, string>> values = new(() =>
        SettingsTokens.In(SettingsReader.FilesIn(files)).ToDictionary(token => token.Name, token => token.Value)
    );

    private readonly Lazy<ILookup<string, SettingsToken>> all = new(() =>
        SettingsTokens.AllIn(SettingsReader.FilesIn(files)).ToLookup(token => token.Name)
    );

    private readonly Lazy<List<string>> names = new(() => [.. SettingsTokens.ThemesIn(SettingsReader.FilesIn(files))]);

    public IReadOnlyList<string> Names => names.Value;

    public static bool IsVar(Token token) => token.Is(TokenKind.Function, "var");

    /// <summary>What each theme of each file gives a custom property.</summary>
    public IEnumerable<SettingsToken> Named(string property) => all.Value[property];

    /// <summary>The default value of some CSS text; null if it cannot be worked out.</summary>
    public IReadOnlyList<Token>? WithValues(string css) => WithValues([Token.Of(TokenKind.Verbatim, css)]);

    /// <summary>The same for tokens of CSS.</summary>
    public IReadOnlyList<Token>? WithValues(IReadOnlyList<Token> value)
    {
        try
        {
            for (var round = 0; round == 0 || (round < MostRounds && value.Any(IsVar)); round++)
            {
                value = Tokenizer.ReadSource(Substitute(value).Trim());
            }

            return value;
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    private string Substitute(IReadOnlyList<Token> value)
    {
        var text = new StringBuilder();
        for (var i = 0; i < value.Count && text.Length <= Limits.SourceLength; i++)
        {
            var name = IsVar(value[i]) ? value.Inside(i).At(0)?.Value : null;
            if (name is not null && values.Value.TryGetValue(name, out var known))
            {
                text.Append(known);
                i = value.EndOf(i);
            }
            else
            {
                text.Append(value[i].Text);
            }
        }

        return text.ToString();
    }
}
