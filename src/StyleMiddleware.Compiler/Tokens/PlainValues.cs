using System.Globalization;
using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Syntax;
using static StyleMiddleware.Compiler.Tokens.TokenTypes;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Checks values that are text, as the format's earlier drafts and many tools write them.</summary>
internal static class PlainValues
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Length = new(
        "^(px|r?(em|ex|ch|lh|cap|ic)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|q|in|pt|pc|fr|deg|rad|turn)$",
        AnyCase
    );
    private static readonly Regex LengthWord = new(
        "^(auto|normal|none|(min|max|fit)-content|thin|medium|thick)$",
        AnyCase
    );
    private static readonly Regex Hex = new("^([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$", AnyCase);
    private static readonly Regex ColorFunction = new(
        "^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|contrast-color)$",
        AnyCase
    );
    private static readonly Regex LineStyle = new("^(solid|dashed|dotted|double|groove|ridge|outset|inset|none)$");
    private static readonly Regex FontList = new(@"^([""']|var\()|,");
    private static readonly Regex BareFont = new(@"^-?[A-Za-z][\w-]*\z");

    private static readonly string[] Weights =
    [
        "thin hairline",
        "extra-light ultra-light",
        "light",
        "normal regular book",
        "medium",
        "semi-bold demi-bold",
        "bold",
        "extra-bold ultra-bold",
        "black heavy",
        "extra-black ultra-black",
    ];

    public static string Digits(double number) =>
        Math.Round(number, 6) is not 0 and var rounded
            ? rounded.ToString("0.######", CultureInfo.InvariantCulture)
            : "0";

    /// <summary>For a type of some tool's own, whose text may be prose.</summary>
    public static string CssOrString(Json value) =>
        TokenText.Check(value.Text, mayLoad: true, out var tokens) is null && tokens.Count > 0
            ? Checked(value, value.Text, out _)
            : Checked(value, CssEscape.Quote(value.Text), out _);

    /// <param name="place">Where the value is written.</param>
    /// <param name="text">Its text, with <c>var()</c> for references.</param>
    /// <param name="type">What it must be.</param>
    public static string Text(Json place, string text, string? type)
    {
        if (
            type == FontWeight
            && Array.FindIndex(Weights, names => names.Split(' ').Contains(text)) is >= 0 and var weight
        )
        {
            return Digits(Math.Min(950, 100 * (weight + 1)));
        }

        // The format has one name in each string, but no font has a comma in its name, and many files have a list there.
        var isFontName =
            type == FontFamily && !FontList.IsMatch(text) && !BareFont.IsMatch(text) && text.Trim().Length > 0;
        var css = Checked(place, isFontName ? CssEscape.Quote(text) : text, out var tokens);
        var terms = tokens.TopLevel().Select(i => tokens[i]).Where(token => !token.IsGap).ToList();
        if (
            type is Dimension or Duration or Number
            && terms.Exists(token => token.Is('*') || token.Is('/') || token.Is('+') || token.Is('-'))
        )
        {
            return $"calc({css})";
        }

        // A dimension may be one for each side.
        var mayBeSeveral = type is not (Color or Duration or Number or FontWeight or StrokeStyle or CubicBezier);
        return terms.Count > 0 && (mayBeSeveral || terms.Count == 1) && terms.TrueForAll(term => Suits(term, type))
            ? type == Dimension && css == "0"
                ? "0px"
                : css
            : throw (
                type is null
                    ? place.Mistake("This value is empty. Give it one, or remove the token.")
                    : Wrong(place, type)
            );
    }

    /// <summary>The text, if it is one CSS value.</summary>
    public static string Checked(Json place, string text, out List<Token> tokens)
    {
        if (text.IndexOfAny(['\uFFFD', '\0']) >= 0)
        {
            throw place.Mistake(
                "This holds a character that could not be read. Type it again, and save the file as UTF-8."
            );
        }

        return TokenText.Check(text, mayLoad: true, out tokens) is { } problem
            ? throw place.Mistake($"This is not a single CSS value. {problem}")
            : text.Trim().TrimEnd(';', ' ');
    }

    private static bool Suits(Token term, string? type) =>
        (type, term.Kind) switch
        {
            (Typography, _) => false,
            (null or FontFamily or Border or Transition or Shadow or Gradient, _) => true,
            (Color, TokenKind.Function) => ColorFunction.IsMatch(term.Value) || term.Name == "var",
            (_, TokenKind.Function) => !ColorFunction.IsMatch(term.Value),
            (Color, TokenKind.Hash) => Hex.IsMatch(term.Value),
            (Color or CubicBezier, TokenKind.Ident) => true,
            (Dimension, TokenKind.Dimension) => Length.IsMatch(term.Value),
            (Dimension, TokenKind.Ident) => LengthWord.IsMatch(term.Value),
            (Dimension, TokenKind.Number) => NumberOf(term) == 0,
            (Dimension or Number, TokenKind.Percentage) or (Number, TokenKind.Number) => true,
            (Duration, TokenKind.Dimension) => term.Name is "s" or "ms",
            (FontWeight, TokenKind.Number) => NumberOf(term) is >= 1 and <= 1000,
            (StrokeStyle, TokenKind.Ident) => LineStyle.IsMatch(term.Value),
            _ => false,
        };

    private static double NumberOf(Token term) =>
        double.TryParse(term.Number, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.NaN;
}
