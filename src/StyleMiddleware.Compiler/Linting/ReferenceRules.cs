using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Checks a value against the C# that it names, or should name.</summary>
internal static class ReferenceRules
{
    private static readonly string[] NumberTypes =
    [
        "int",
        "long",
        "short",
        "byte",
        "sbyte",
        "uint",
        "ulong",
        "ushort",
        "float",
        "double",
        "decimal",
    ];
    private static readonly string[] Units = ["px", "ms", "deg"];

    public static IEnumerable<Finding> Check(LintedCss linted, DeclarationNode node, Compilation compilation) =>
        MissingUnit(linted, node).Concat(MissingDollar(linted.Css, node, compilation));

    // The value is tried with 1 for each number, and reported only if a unit after one of them is all that it lacks.
    private static IEnumerable<Finding> MissingUnit(LintedCss linted, DeclarationNode node)
    {
        bool IsNumber(Token reference) =>
            linted.Method?.ParameterList.Parameters.Any(parameter =>
                parameter.Identifier.ValueText == reference.Value
                && NumberTypes.Contains(parameter.Type?.ToString().TrimEnd('?'))
            ) == true;
        var references = node.Value.Where(token => token.Kind == TokenKind.Reference).ToList();
        if (
            references.Count is 0 or > 16
            || !references.TrueForAll(IsNumber)
            || Grammar.Find($"'{node.Property}'") is not { } grammar
            || Accepts(grammar, node.Value, null, "")
        )
        {
            return [];
        }

        return references
            .SelectMany(
                reference => Units.Where(unit => Accepts(grammar, node.Value, reference, unit)),
                (reference, unit) => (reference, Mended: $"${{{reference.Value}}}{unit}")
            )
            .Take(1)
            .Select(slip =>
                linted.Css.Report(
                    Diagnostics.BadValue,
                    slip.reference.Range,
                    $"'{slip.reference.Value}' is a number, and '{node.Property}' needs a unit. Did you mean '{slip.Mended}'?",
                    slip.Mended
                )
            );
    }

    private static bool Accepts(Grammar grammar, IReadOnlyList<Token> value, Token? withUnit, string unit)
    {
        try
        {
            return !ValueMatcher.Rejects(
                grammar,
                Tokenizer.ReadCss(
                    string.Concat(
                        value.Select(token =>
                            token.Kind != TokenKind.Reference ? token.Text
                            : token == withUnit ? "1" + unit
                            : "1"
                        )
                    )
                )
            );
        }
        catch (ProblemException)
        {
            // Escapes are printed longer than they may be written, which can take a value past the limit.
            return true;
        }
    }

    private static IEnumerable<Finding> MissingDollar(CssSource css, DeclarationNode node, Compilation compilation) =>
        (
            node.Property is "animation" or "animation-name" or "view-transition-name" or "view-transition-class"
                ? node.Value
                : []
        )
            .Where(token => token.Kind == TokenKind.Ident && char.IsUpper(token.Value[0]))
            .SelectMany(
                token =>
                    compilation
                        .GetSymbolsWithName(token.Value, SymbolFilter.Member)
                        .OfType<IPropertySymbol>()
                        .Where(property => property.Type.Name == "CssName")
                        .Take(1),
                (token, property) => (token, Mended: $"${property.ContainingType.Name}.{property.Name}")
            )
            .Select(slip =>
                css.Report(
                    Diagnostics.MissingDollar,
                    slip.token.Range,
                    $"'{slip.token.Text}' is a member's name, which the browser does not know. Did you mean '{slip.Mended}'?",
                    slip.Mended
                )
            );
}
