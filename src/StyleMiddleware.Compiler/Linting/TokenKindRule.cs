using System.Text;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds a token whose default value the property rejects, such as a colour given to <c>padding</c>.</summary>
internal sealed class TokenKindRule(IReadOnlyList<AdditionalText> files)
{
    // Tokens can read each other in a cycle, which the app reports when it starts.
    private const int MostRounds = 8;

    private readonly Lazy<Dictionary<string, string>> values = new(() =>
        SettingsTokens.In(SettingsReader.FilesIn(files)).ToDictionary(token => token.Name, token => token.Value)
    );

    public IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        if (!node.Value.Any(IsVar) || GrammarTable.ForProperty(node.Property) is not { } grammar)
        {
            return [];
        }

        if (WithValues(node.Value) is not { Count: > 0 } value || !ValueMatcher.Rejects(grammar, value))
        {
            return [];
        }

        var message =
            $"'{node.Property}' does not accept '{Printer.Exact(value)}', which is what "
            + $"'{Printer.Exact(node.Value)}' is by default. Use a token of another kind.";
        return [css.Report(Diagnostics.WrongToken, node.Value.Range(), message)];
    }

    private static bool IsVar(Token token) => token.Is(TokenKind.Function, "var");

    /// <summary>Null if the value cannot be worked out.</summary>
    private IReadOnlyList<Token>? WithValues(IReadOnlyList<Token> value)
    {
        try
        {
            for (var round = 0; round < MostRounds && value.Any(IsVar); round++)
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
