using System.Globalization;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>The value types that specifications define in prose.</summary>
internal static class BasicTypes
{
    private static readonly HashSet<string> Math =
    [
        "calc",
        "min",
        "max",
        "clamp",
        "round",
        "mod",
        "rem",
        "sin",
        "cos",
        "tan",
        "asin",
        "acos",
        "atan",
        "atan2",
        "pow",
        "sqrt",
        "hypot",
        "log",
        "exp",
        "abs",
        "sign",
        "calc-size",
        "calc-mix",
        "anchor",
        "anchor-size",
        "sibling-index",
        "sibling-count",
        "random",
        "progress",
    ];

    private static readonly Dictionary<string, HashSet<string>> Units = new()
    {
        ["length"] =
        [
            "px",
            "cm",
            "mm",
            "q",
            "in",
            "pt",
            "pc",
            .. new[] { "em", "ex", "cap", "ch", "ic", "lh" }.SelectMany(unit => new[] { unit, "r" + unit }),
            .. new[] { "v", "sv", "lv", "dv", "cq" }.SelectMany(
                start => new[] { "w", "h", "i", "b", "min", "max" },
                (start, end) => start + end
            ),
        ],
        ["angle"] = ["deg", "grad", "rad", "turn"],
        ["time"] = ["s", "ms"],
        ["frequency"] = ["hz", "khz"],
        ["resolution"] = ["dpi", "dpcm", "dppx", "x"],
        ["flex"] = ["fr"],
    };

    /// <summary>Whether a token is of the type; null if the type is not one of these.</summary>
    public static bool? Accepts(Grammar.Reference type, Token? token)
    {
        var isNumeric =
            type.Name is "number" or "integer" or "percentage" or "zero" or "dimension" || Units.ContainsKey(type.Name);
        if (isNumeric)
        {
            return token?.Kind switch
            {
                TokenKind.Function => Math.Contains(token.Name),
                TokenKind.Number => type.Name == "number"
                    || (type.Name == "integer" && !token.Text.Contains("."))
                    || (type.Name is "length" or "zero" && ValueOf(token) == 0),
                TokenKind.Percentage => type.Name == "percentage",
                TokenKind.Dimension => type.Name == "dimension"
                    || (Units.TryGetValue(type.Name, out var units) && units.Contains(token.Name)),
                _ => false,
            };
        }

        return type.Name switch
        {
            "ident" or "custom-ident" or "identifier" or "ident-token" => token?.Kind == TokenKind.Ident,
            "dashed-ident" or "custom-property-name" => token?.Kind == TokenKind.Ident
                && token.Value.StartsWith("--", StringComparison.Ordinal),
            "string" or "string-token" => token?.Kind == TokenKind.String,
            "url" or "uri" or "url-token" => token
                is { Kind: TokenKind.Url }
                    or { Kind: TokenKind.Function, Name: "url" or "src" },
            "hex-color" => token is { Kind: TokenKind.Hash, Value.Length: 3 or 4 or 6 or 8 }
                && token.Value.All(Uri.IsHexDigit),
            _ => null,
        };
    }

    public static bool IsUnit(string name) => Units.Values.Any(units => units.Contains(name));

    public static bool IsNegative(Token? token) =>
        token?.Kind is TokenKind.Number or TokenKind.Percentage or TokenKind.Dimension && ValueOf(token) < 0;

    private static double ValueOf(Token token) =>
        double.TryParse(token.Number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : 1;
}
