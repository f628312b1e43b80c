using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>Reads the constants and names that steps are given.</summary>
internal static class Values
{
    /// <summary>Null if the expression is not a constant.</summary>
    public static Term? Read(ExpressionSyntax expression, CodeFile file)
    {
        if (ConstantOf(expression, file.Model) is { HasValue: true } constant)
        {
            return ReadConstant(constant.Value, expression, file);
        }

        if (expression is IdentifierNameSyntax name && file.TextOfLocal(name.Identifier.ValueText) is { } local)
        {
            return new Term.Text(new CssSource(local, file.Place(expression), []));
        }

        if (DerivedText.Of(expression, file.Model) is { } derived)
        {
            return new Term.Text(new CssSource(derived, file.Place(expression), [])) { IsDerived = true };
        }

        var mayBeText = expression is InterpolatedStringExpressionSyntax || expression.IsKind(SyntaxKind.AddExpression);
        return mayBeText && ConstantText.Of(expression, file.Model) is { } text
            ? new Term.Text(file.Read(expression, text))
            : null;
    }

    /// <summary>Null if the expression is not a name.</summary>
    public static Term.Name? ReadName(ExpressionSyntax expression, CodeFile file)
    {
        if (ConstantText.DottedNameOf(expression) is not { } written)
        {
            return null;
        }

        var place = file.Place(expression);
        if (file.Model is null)
        {
            return new Term.Name(place, written, IsData(written));
        }

        return ConstantText.SymbolOf(expression, file.Model) switch
        {
            null => new Term.Name(place, written, Varies: false),
            IParameterSymbol parameter => new Term.Name(place, written, Varies: !IsPromisedConstant(parameter)),
            { IsStatic: true } member => new Term.Name(place, ChainOwners.FullName(member), Varies: true),
            _ => new Term.Name(place, Dotted: "", Varies: true),
        };
    }

    // In a view, Model.Width and item.Width are data. Sizes.Wide and width may be constants.
    private static bool IsData(string name) =>
        name.Split('.') is [var first, _, ..] && (first is "Model" or "ViewBag" || char.IsLower(first[0]));

    private static bool IsPromisedConstant(IParameterSymbol parameter) =>
        parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "ConstantExpectedAttribute");

    private static Optional<object?> ConstantOf(ExpressionSyntax expression, SemanticModel? model) =>
        expression switch
        {
            LiteralExpressionSyntax literal when !literal.IsKind(SyntaxKind.DefaultLiteralExpression) => new(
                literal.Token.Value
            ),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-", Operand: LiteralExpressionSyntax literal } => Negate(
                literal.Token.Value
            ),
            _ => model?.GetConstantValue(expression) ?? default,
        };

    private static Optional<object?> Negate(object? number) =>
        number switch
        {
            int whole => new(-whole),
            long whole => new(-whole),
            float fraction => new(-fraction),
            double fraction => new(-fraction),
            decimal fraction => new(-fraction),
            _ => default(Optional<object?>),
        };

    private static Term? ReadConstant(object? value, ExpressionSyntax expression, CodeFile file)
    {
        var place = file.Place(expression);
        var type = expression is LiteralExpressionSyntax ? null : file.Model?.GetTypeInfo(expression).Type;
        return value switch
        {
            null or double.NaN or float.NaN => new Term.Null(place),
            string text => new Term.Text(file.Read(expression, text)),
            bool flag => new Term.Plain(place, flag ? "true" : "false", IsNumber: false),
            _ when type?.TypeKind == TypeKind.Enum => ReadEnum(type, value, place),
            char or double.PositiveInfinity or double.NegativeInfinity => null,
            float.PositiveInfinity or float.NegativeInfinity => null,
            _ => new Term.Plain(place, Numbers.Digits(value), IsNumber: true),
        };
    }

    private static Term.Plain? ReadEnum(ITypeSymbol type, object value, FileSpan place)
    {
        var member = type.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field => value.Equals(field.ConstantValue));
        return member is null ? null : new Term.Plain(place, Identifiers.KeywordOf(member.Name), IsNumber: false);
    }
}
