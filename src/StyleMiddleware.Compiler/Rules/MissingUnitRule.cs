using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// Finds <c>width: $number</c>. The value is tried with 1 for each number, and reported only if a unit after one of
/// them is all that it lacks.
/// </summary>
internal static class MissingUnitRule
{
    private const int MostReferences = 16;

    private static readonly string[] NumberTypes =
        "int long short byte sbyte uint ulong ushort float double decimal".Split(' ');

    public static IEnumerable<Finding> Check(LintedCss linted, DeclarationNode node)
    {
        var references = node.Value.Where(token => token.Kind == TokenKind.Reference).ToList();
        if (references.Count is 0 or > MostReferences || !references.TrueForAll(token => IsNumber(linted, token)))
        {
            return [];
        }

        var grammar = GrammarTable.ForProperty(node.Property);
        if (grammar is null || Accepts(grammar, node.Value, withUnit: null, unit: ""))
        {
            return [];
        }

        foreach (var reference in references)
        {
            if (Units.Usual.FirstOrDefault(unit => Accepts(grammar, node.Value, reference, unit)) is { } missing)
            {
                return [Report(linted.Css, node, reference, missing)];
            }
        }

        return [];
    }

    private static bool IsNumber(LintedCss linted, Token reference) =>
        linted
            .Parameters.Where(parameter => parameter.Identifier.ValueText == reference.Value)
            .Any(parameter => NumberTypes.Contains(parameter.Type?.ToString().TrimEnd('?')));

    private static bool Accepts(Grammar grammar, IReadOnlyList<Token> value, Token? withUnit, string unit)
    {
        string Sample(Token token) =>
            token.Kind switch
            {
                TokenKind.Reference when token == withUnit => "1" + unit,
                TokenKind.Reference => "1",
                _ => token.Text,
            };

        try
        {
            return !ValueMatcher.Rejects(grammar, Tokenizer.ReadCss(string.Concat(value.Select(Sample))));
        }
        catch (ProblemException)
        {
            // Escapes are printed longer than they may be written, which can take a value past the limit.
            return true;
        }
    }

    private static Finding Report(CssSource css, DeclarationNode node, Token reference, string unit)
    {
        var mended = "${" + reference.Value + "}" + unit;
        var message = $"'{reference.Value}' is a number, and '{node.Property}' needs a unit. Did you mean '{mended}'?";
        return css.Report(Diagnostics.BadValue, reference.Range, message, mended);
    }
}
