using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Grammars;

/// <summary>The value types that specifications define in prose.</summary>
internal static class BasicTypes
{
    /// <summary>Whether a token is of the type; null if the type is not one of these.</summary>
    public static bool? Accepts(string type, Token? token)
    {
        if (type is "number" or "integer" or "percentage" or "zero" or "dimension" || Units.ExistFor(type))
        {
            return token is not null && AcceptsNumeric(type, token);
        }

        return type switch
        {
            "ident" or "custom-ident" or "identifier" or "ident-token" => token?.Kind == TokenKind.Ident,
            "dashed-ident" or "custom-property-name" => token?.IsDashedIdent == true,
            "string" or "string-token" => token?.Kind == TokenKind.String,
            "url" or "uri" or "url-token" => IsUrl(token),
            "hex-color" => IsHexColor(token),
            _ => null,
        };
    }

    private static bool AcceptsNumeric(string type, Token token) =>
        token.Kind switch
        {
            TokenKind.Function => MathFunctions.GivesNumber(token.Name),
            TokenKind.Number => AcceptsPlainNumber(type, token),
            TokenKind.Percentage => type == "percentage",
            TokenKind.Dimension => type == "dimension" || Units.Measures(token.Name, type),
            _ => false,
        };

    private static bool AcceptsPlainNumber(string type, Token number) =>
        type switch
        {
            "number" => true,
            "integer" => !number.Text.Contains("."),
            "length" or "zero" => number.Amount == 0,
            _ => false,
        };

    private static bool IsUrl(Token? token) =>
        token is { Kind: TokenKind.Url } or { Kind: TokenKind.Function, Name: "url" or "src" };

    private static bool IsHexColor(Token? token) =>
        token is { Kind: TokenKind.Hash, Value.Length: 3 or 4 or 6 or 8 } && token.Value.All(Uri.IsHexDigit);
}
