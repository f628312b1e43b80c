using System.Globalization;

namespace StyleMiddleware.Language.Syntax;

/// <summary>
/// The tokens of CSS Syntax 3, with punctuation folded into <see cref="Delim"/>, and our <c>$Name</c>.
/// </summary>
internal enum TokenKind
{
    Whitespace,
    Ident,
    Function,
    AtKeyword,
    Hash,
    String,
    Url,
    Number,
    Percentage,
    Dimension,
    Delim,
    Reference,

    /// <summary>Text that is printed as it is: a placeholder, or a comment that keeps two tokens apart.</summary>
    Verbatim,
}

/// <param name="Kind">What the token is.</param>
/// <param name="Text">The token as it is printed.</param>
/// <param name="Value">A name, string or URL without its escapes and punctuation; a dimension's unit.</param>
/// <param name="Range">Where it was written.</param>
internal sealed record Token(TokenKind Kind, string Text, string Value, SourceRange Range)
{
    /// <summary>What is left of a comment that keeps two tokens apart.</summary>
    public const string Separator = "/**/";

    public bool IsSpace => Kind == TokenKind.Whitespace;

    public bool IsGap => IsSpace || Text == Separator;

    public bool Opens => Kind == TokenKind.Function || Is('(') || Is('[') || Is('{');

    public bool Closes => Is(')') || Is(']') || Is('}');

    /// <summary>Whether it is the name of a custom property or of a custom media query.</summary>
    public bool IsDashedIdent => Kind == TokenKind.Ident && Value.StartsWith("--", StringComparison.Ordinal);

    /// <summary>How it changes the number of open brackets.</summary>
    public int DepthChange =>
        Opens ? 1
        : Closes ? -1
        : 0;

    public bool IsVar => Is(TokenKind.Function, "var");

    public bool IsNumeric => Kind is TokenKind.Number or TokenKind.Percentage or TokenKind.Dimension;

    /// <summary>The name in lower case, for the places where CSS ignores case.</summary>
    public string Name => Value.ToLowerInvariant();

    /// <summary>The digits of a number, percentage or dimension.</summary>
    public string Number => Text.Substring(0, NumberSyntax.Length(Text, 0));

    /// <summary>What those digits are worth.</summary>
    public double Amount =>
        double.TryParse(Number, NumberStyles.Float, CultureInfo.InvariantCulture, out var amount) ? amount : double.NaN;

    public static Token Of(TokenKind kind, string text, SourceRange range = default) => new(kind, text, text, range);

    public bool Is(char delimiter) => Kind == TokenKind.Delim && Text[0] == delimiter;

    public bool Is(TokenKind kind, string name) =>
        Kind == kind && Value.Equals(name, StringComparison.OrdinalIgnoreCase);
}
