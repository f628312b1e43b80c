using System.Globalization;
using System.Text;
using static StyleMiddleware.Language.Syntax.Characters;

namespace StyleMiddleware.Language.Syntax;

/// <summary>
/// A place in a text, and what has been read of the token that is there: its printed form and its value.
/// </summary>
internal sealed class Scanner(string text)
{
    private const int MostHexDigits = 6;

    private readonly StringBuilder printed = new();
    private int start;

    public string Text { get; } = text;

    public int Position { get; private set; }

    /// <summary>What becomes <see cref="Token.Value"/>.</summary>
    public StringBuilder Value { get; } = new();

    public bool AtEnd => Position >= Text.Length;

    /// <summary>The token so far.</summary>
    public SourceRange Range => new(start, Math.Min(Position, Text.Length));

    public void StartToken()
    {
        start = Position;
        printed.Clear();
        Value.Clear();
    }

    public Token EndToken(TokenKind kind) => new(kind, printed.ToString(), Value.ToString(), Range);

    public char Peek(int offset = 0) => At(Text, Position + offset);

    public bool AtPair(char first, char second) => Peek() == first && Peek(1) == second;

    public bool AtEscape(int offset = 0)
    {
        var escaped = Peek(offset + 1);
        return Peek(offset) == '\\' && escaped != End && !IsNewline(escaped);
    }

    public bool AtNameCharacter(int offset = 0) => IsName(Peek(offset)) || AtEscape(offset);

    public bool AtName(int offset = 0)
    {
        if (Peek(offset) != '-')
        {
            return AtNameStart(offset);
        }

        return Peek(offset + 1) == '-' || AtNameStart(offset + 1);
    }

    /// <summary>Moves on without printing.</summary>
    public void Skip(int length = 1) => Position += length;

    /// <summary>Skips one character of white space, if one is next. CR LF counts as one.</summary>
    public void SkipOneSpace()
    {
        if (IsSpace(Peek()))
        {
            Skip(AtPair('\r', '\n') ? 2 : 1);
        }
    }

    /// <summary>Moves on over characters that are printed but are no part of the value.</summary>
    public void Copy(int length = 1)
    {
        printed.Append(Text, Position, length);
        Position += length;
    }

    public void ReadName()
    {
        while (AtNameCharacter())
        {
            ReadCharacter();
        }
    }

    /// <summary>Adds one character to the value, however it is escaped.</summary>
    public void ReadCharacter()
    {
        if (Peek() == '\\')
        {
            Copy();
            if (Uri.IsHexDigit(Peek()))
            {
                ReadCodePoint();
                return;
            }
        }

        Value.Append(Peek());
        Copy();
    }

    private bool AtNameStart(int offset) => IsNameStart(Peek(offset)) || AtEscape(offset);

    private void ReadCodePoint()
    {
        var digits = 1;
        while (digits < MostHexDigits && Uri.IsHexDigit(Peek(digits)))
        {
            digits++;
        }

        var code = int.Parse(Text.Substring(Position, digits), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        var isCharacter = code is not (0 or > 0x10FFFF or (>= 0xD800 and <= 0xDFFF));
        Value.Append(isCharacter ? char.ConvertFromUtf32(code) : "\uFFFD");
        Copy(digits);

        // Always printing the optional space keeps the escape from swallowing whatever is printed next.
        printed.Append(' ');
        SkipOneSpace();
    }
}
