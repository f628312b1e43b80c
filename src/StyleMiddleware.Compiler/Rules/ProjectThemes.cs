using System.Text;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Tokens;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>The themes in a project's settings, token files and libraries, which are read only if a rule asks.</summary>
internal sealed class ProjectThemes(Compilation compilation, IReadOnlyList<AdditionalText> files)
{
    // Tokens can read each other in a cycle, which the app reports when it starts.
    private const int MostRounds = 8;

    private readonly Lazy<Dictionary<string, string>> values = new(() =>
        KnownTokens.In(compilation, files).ToDictionary(token => token.Name, token => token.Value)
    );

    private readonly Lazy<ILookup<string, SettingsToken>> all = new(() =>
        KnownTokens.AllIn(compilation, files).ToLookup(token => token.Name)
    );

    private readonly Lazy<Dictionary<string, KnownAxis>> axes = new(() => KnownTokens.AxesIn(compilation, files));

    /// <summary>Each axis by its name, with that of the themes if there is any theme.</summary>
    public IReadOnlyDictionary<string, KnownAxis> Axes => axes.Value;

    public IReadOnlyList<string> Names => axes.Value.TryGetValue(AxisName.Theme, out var axis) ? axis.Choices : [];

    /// <summary>Whether a token file calls the default theme so.</summary>
    public bool IsOtherNameOfDefault(string name) =>
        axes.Value.TryGetValue(AxisName.Theme, out var axis) && axis.OtherNames.Contains(name);

    /// <summary>The custom properties that some theme sets.</summary>
    public ICollection<string> Tokens => values.Value.Keys;

    /// <summary>What each theme of each file gives a custom property.</summary>
    public IEnumerable<SettingsToken> Named(string property) => all.Value[property];

    /// <summary>The default value of some CSS text; null if it cannot be worked out.</summary>
    public IReadOnlyList<Token>? WithValues(string css) => WithValues([Token.Of(TokenKind.Verbatim, css)]);

    /// <summary>The same for tokens of CSS.</summary>
    public IReadOnlyList<Token>? WithValues(IReadOnlyList<Token> value)
    {
        try
        {
            for (var round = 0; round == 0 || (round < MostRounds && value.Any(token => token.IsVar)); round++)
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
            var name = value[i].IsVar ? value.Inside(i).At(0)?.Value : null;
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
