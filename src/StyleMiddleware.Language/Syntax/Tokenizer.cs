using System.Globalization;
using System.Text;

namespace StyleMiddleware.Language.Syntax;

/// <summary>
/// Turns text into tokens by CSS Syntax 3. Where a browser would recover from an error this throws, so the tokens
/// that it returns are always whole and their brackets always match.
/// </summary>
internal sealed class Tokenizer
{
    private readonly string text;
    private readonly bool isSource;
    private readonly List<Token> tokens = [];
    private readonly Stack<Token> open = new();
    private readonly StringBuilder printed = new();
    private readonly StringBuilder value = new();
    private int start;
    private int position;

    private Tokenizer(string text, bool isSource) =>
        (this.text, this.isSource) = (CssEscape.WellFormed(text), isSource);

    private SourceRange Range => new(start, Math.Min(position, text.Length));

    /// <summary>Reads a style as users write it, with <c>//</c> comments and <c>$references</c>.</summary>
    public static List<Token> ReadSource(string text) => new Tokenizer(text, isSource: true).Read();

    /// <summary>Reads CSS as a browser sees it.</summary>
    public static List<Token> ReadCss(string text) => new Tokenizer(text, isSource: false).Read();

    public static bool IsNameChar(char c) => IsNameStart(c) || IsDigit(c) || c == '-';

    /// <summary>The length of the <c>$Name</c>, <c>$Type.Name</c> or <c>${Name}</c> at <paramref name="index"/>, or 0.</summary>
    public static int ReferenceLength(string text, int index, bool dotted, out string name)
    {
        char At(int i) => i < text.Length ? text[i] : '\0';
        static bool Starts(char c) => char.IsLetter(c) || c == '_';

        var braced = At(index + 1) == '{';
        var first = index + (braced ? 2 : 1);
        var end = first;
        while (
            Starts(At(end))
            || (end > first && (char.IsDigit(At(end)) || (dotted && At(end) == '.' && Starts(At(end + 1)))))
        )
        {
            end++;
        }

        name = end == first ? "" : text.Substring(first, end - first);
        return end == first || (braced && At(end) != '}') ? 0 : end - index + (braced ? 1 : 0);
    }

    /// <summary>The length of the number at <paramref name="index"/>, or 0.</summary>
    public static int NumberLength(string text, int index)
    {
        char At(int i) => i < text.Length ? text[i] : '\0';
        int Digits(int i)
        {
            while (IsDigit(At(i)))
            {
                i++;
            }

            return i;
        }

        var first = At(index) is '+' or '-' ? index + 1 : index;
        var end = Digits(first);
        if (At(end) == '.' && IsDigit(At(end + 1)))
        {
            end = Digits(end + 1);
        }

        if (end == first)
        {
            return 0;
        }

        var exponent = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
        return (At(end) is 'e' or 'E' && IsDigit(At(exponent)) ? Digits(exponent) : end) - index;
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool IsNameStart(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or >= '\u0080';

    private static bool IsNewline(char c) => c is '\n' or '\r' or '\f';

    private static bool IsSpace(char c) => c is ' ' or '\t' || IsNewline(c);

    private static char Closer(Token opener) =>
        opener.Is('[') ? ']'
        : opener.Is('{') ? '}'
        : ')';

    private char Peek(int offset = 0) => position + offset < text.Length ? text[position + offset] : '\0';

    private bool AtEscape(int offset = 0) =>
        Peek(offset) == '\\' && Peek(offset + 1) != '\0' && !IsNewline(Peek(offset + 1));

    private bool AtName(int offset = 0) =>
        IsNameStart(Peek(offset))
        || AtEscape(offset)
        || (Peek(offset) == '-' && (IsNameStart(Peek(offset + 1)) || Peek(offset + 1) == '-' || AtEscape(offset + 1)));

    private List<Token> Read()
    {
        if (text.Length > Limits.SourceLength)
        {
            throw ProblemException.Limit(new(0, 1), Limits.SourceLength, "characters of CSS in one place", "Split it.");
        }

        while (position < text.Length)
        {
            start = position;
            printed.Clear();
            value.Clear();
            ReadToken();
        }

        return open.Count == 0
            ? tokens
            : throw ProblemException.Syntax(
                open.Peek().Range,
                $"This '{open.Peek().Text}' is never closed. Add a '{Closer(open.Peek())}'."
            );
    }

    private void ReadToken()
    {
        var c = Peek();
        if (IsSpace(c) || (c == '/' && (Peek(1) == '*' || (isSource && Peek(1) == '/'))))
        {
            ReadGap();
        }
        else if (c is '"' or '\'')
        {
            ReadString();
        }
        else if (NumberLength(text, position) is > 0 and var length)
        {
            Copy(length);
            var kind =
                AtName() ? TokenKind.Dimension
                : Peek() == '%' ? TokenKind.Percentage
                : TokenKind.Number;
            if (kind == TokenKind.Dimension)
            {
                ReadName();
            }

            Copy(kind == TokenKind.Percentage ? 1 : 0);
            Add(kind);
        }
        else if (AtName())
        {
            ReadWord();
        }
        else if ((c == '@' && AtName(1)) || (c == '#' && (IsNameChar(Peek(1)) || AtEscape(1))))
        {
            Copy(1);
            ReadName();
            Add(c == '@' ? TokenKind.AtKeyword : TokenKind.Hash);
        }
        else if (
            isSource
            && c == '$'
            && ReferenceLength(text, position, dotted: true, out var name) is > 0 and var size
        )
        {
            Copy(size);
            value.Append(name);
            Add(TokenKind.Reference);
        }
        else
        {
            Copy(1);
            if (c == '\\' || char.IsControl(c) || (isSource && c == '$' && Peek() != '='))
            {
                throw ProblemException.Syntax(
                    Range,
                    c switch
                    {
                        '\\' => "This '\\' escapes nothing. Remove it.",
                        '$' => "A '$' must be followed by a name, as in '$width' or '${width}px'.",
                        _ => "A control character cannot stand here. Remove it.",
                    }
                );
            }

            Add(TokenKind.Delim);
        }
    }

    private void ReadGap()
    {
        var spaced = false;
        while (true)
        {
            if (IsSpace(Peek()))
            {
                spaced = true;
                position++;
            }
            else if (Peek() == '/' && Peek(1) == '*')
            {
                var end = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
                position =
                    end >= 0
                        ? end + 2
                        : throw ProblemException.Syntax(
                            new(position, position + 2),
                            "This comment is never closed. Add '*/'."
                        );
            }
            else if (isSource && Peek() == '/' && Peek(1) == '/')
            {
                spaced = true;
                while (position < text.Length && !IsNewline(Peek()))
                {
                    position++;
                }
            }
            else
            {
                break;
            }
        }

        if (spaced)
        {
            tokens.Add(Token.Of(TokenKind.Whitespace, " ", Range));
        }
        else if (tokens.Count > 0 && WouldJoin(tokens[tokens.Count - 1]))
        {
            tokens.Add(Token.Of(TokenKind.Verbatim, Token.Separator, Range));
        }
    }

    // Whether the text ahead would read as part of the previous token if the comment between them were dropped.
    private bool WouldJoin(Token previous) =>
        previous.Kind switch
        {
            TokenKind.Delim => "#@-+./".Contains(previous.Text)
                && (IsNameChar(Peek()) || Peek() is '\\' or '.' or '*' or '$'),
            TokenKind.String or TokenKind.Url or TokenKind.Function or TokenKind.Percentage => false,
            _ => IsNameChar(Peek())
                || Peek() is '\\' or '(' or '%' or '$'
                || (Peek() is '.' or '+' && IsDigit(Peek(1))),
        };

    private void ReadWord()
    {
        ReadName();
        if (Peek() != '(')
        {
            Add(TokenKind.Ident);
            return;
        }

        Copy(1);
        var gap = 0;
        while (IsSpace(Peek(gap)))
        {
            gap++;
        }

        if (value.ToString().Equals("url", StringComparison.OrdinalIgnoreCase) && Peek(gap) is not ('"' or '\''))
        {
            position += gap;
            value.Clear();
            ReadUrl();
        }
        else
        {
            Add(TokenKind.Function);
        }
    }

    private void ReadUrl()
    {
        var ended = false;
        while (Peek() != ')')
        {
            var c = Peek();
            if (IsSpace(c))
            {
                ended = true;
                position++;
            }
            else if (ended || c is '"' or '\'' or '(' or < ' ' or '\x7f' || (c == '\\' && !AtEscape()))
            {
                throw ProblemException.Syntax(
                    Range,
                    c == '\0'
                        ? "This 'url(' is never closed. Add a ')'."
                        : "A URL with spaces, quotes or brackets must be in quotes: url(\"…\")."
                );
            }
            else
            {
                ReadCharacter();
            }
        }

        Copy(1);
        Add(TokenKind.Url);
    }

    private void ReadString()
    {
        var quote = Peek();
        Copy(1);
        while (Peek() != quote)
        {
            if (Peek() == '\\' && IsNewline(Peek(1)))
            {
                position += Peek(1) == '\r' && Peek(2) == '\n' ? 3 : 2;
            }
            else if (Peek() == '\0' || IsNewline(Peek()) || (Peek() == '\\' && !AtEscape()))
            {
                throw ProblemException.Syntax(Range, $"This string is never closed. Add a {quote} on the same line.");
            }
            else
            {
                ReadCharacter();
            }
        }

        Copy(1);
        Add(TokenKind.String);
    }

    private void ReadName()
    {
        while (IsNameChar(Peek()) || AtEscape())
        {
            ReadCharacter();
        }
    }

    private void ReadCharacter()
    {
        if (Peek() == '\\')
        {
            Copy(1);
            var digits = 0;
            while (digits < 6 && Uri.IsHexDigit(Peek(digits)))
            {
                digits++;
            }

            if (digits > 0)
            {
                var code = int.Parse(
                    text.Substring(position, digits),
                    NumberStyles.HexNumber,
                    CultureInfo.InvariantCulture
                );
                value.Append(
                    code is 0 or > 0x10FFFF or (>= 0xD800 and <= 0xDFFF) ? "\uFFFD" : char.ConvertFromUtf32(code)
                );
                Copy(digits);

                // Always printing the optional space keeps the escape from swallowing whatever is printed next.
                printed.Append(' ');
                position +=
                    Peek() == '\r' && Peek(1) == '\n' ? 2
                    : IsSpace(Peek()) ? 1
                    : 0;
                return;
            }
        }

        value.Append(Peek());
        Copy(1);
    }

    private void Copy(int length)
    {
        printed.Append(text, position, length);
        position += length;
    }

    private void Add(TokenKind kind)
    {
        var token = new Token(kind, printed.ToString(), value.ToString(), Range);
        tokens.Add(token);
        if (token.Opens)
        {
            open.Push(token);
            if (open.Count > Limits.Depth)
            {
                throw ProblemException.Limit(token.Range, Limits.Depth, "levels of nesting", "Flatten it.");
            }
        }
        else if (token.Closes && open.Count == 0)
        {
            throw ProblemException.Syntax(
                token.Range,
                $"This '{token.Text}' closes nothing. Remove the '{token.Text}'."
            );
        }
        else if (token.Closes && open.Pop() is var opener && !token.Is(Closer(opener)))
        {
            throw ProblemException.Syntax(
                opener.Range,
                $"This '{opener.Text}' is not closed before the next '{token.Text}'. Add a '{Closer(opener)}'."
            );
        }
    }
}
