namespace StyleMiddleware.Language.Syntax;

/// <summary>The classes of characters in CSS Syntax 3.</summary>
internal static class Characters
{
    /// <summary>
    /// What is read past the end of a text. Input never holds it: see <see cref="CssEscape.WellFormed"/>.
    /// </summary>
    public const char End = '\0';

    public static char At(string text, int index) => index < text.Length ? text[index] : End;

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsNameStart(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or >= '\u0080';

    public static bool IsName(char c) => IsNameStart(c) || IsDigit(c) || c == '-';

    public static bool IsNewline(char c) => c is '\n' or '\r' or '\f';

    public static bool IsSpace(char c) => c is ' ' or '\t' || IsNewline(c);

    public static bool IsQuote(char c) => c is '"' or '\'';

    public static bool IsSign(char c) => c is '+' or '-';
}
