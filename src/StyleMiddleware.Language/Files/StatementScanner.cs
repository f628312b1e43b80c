using static StyleMiddleware.Language.Syntax.Characters;

namespace StyleMiddleware.Language.Files;

/// <summary>Finds where a browser ends each statement of a file, however wrong the text inside it is.</summary>
internal sealed class StatementScanner(string text)
{
    private const char ByteOrderMark = '\uFEFF';

    // DOS editors end a file with it.
    private const char EndOfFileMark = '\u001A';

    public int Position { get; private set; }

    public bool AtEnd => Position >= text.Length;

    /// <summary>The start of a comment that runs to the end of the file.</summary>
    public SourceRange? UnclosedComment { get; private set; }

    public bool IsAt(char c) => At(text, Position) == c;

    public void Skip(int length = 1) => Position = Math.Min(text.Length, Position + length);

    /// <summary>Skips what may stand between statements. Files that were joined have byte-order marks there.</summary>
    public void SkipGap(bool isTop)
    {
        while (!AtEnd)
        {
            if (IsSpace(text[Position]) || IsAt(ByteOrderMark) || IsAt(EndOfFileMark))
            {
                Skip();
            }
            else if (IsAt("/*"))
            {
                SkipComment();
            }
            else if (isTop && (IsAt("<!--") || IsAt("-->")))
            {
                Skip(IsAt('<') ? "<!--".Length : "-->".Length);
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Moves to the <c>{</c>, <c>;</c> or <c>}</c> that ends a declaration or the head of a rule.</summary>
    public SourceRange ReadHead(bool isTop)
    {
        var start = Position;
        var stops = Stops(isTop);
        var closers = new Stack<char>();
        while (!AtEnd && (closers.Count > 0 || stops.IndexOf(text[Position]) < 0))
        {
            SkipPiece(closers);
        }

        return new SourceRange(start, Position);
    }

    private string Stops(bool isTop)
    {
        if (isTop)
        {
            return IsAt('@') ? "{;" : "{";
        }

        // Only a custom property's value can hold a block.
        return IsAt("--") ? ";}" : "{;}";
    }

    private bool IsAt(string word) =>
        string.Compare(text, Position, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0;

    private void SkipPiece(Stack<char> closers)
    {
        var c = text[Position];
        switch (c)
        {
            case '/' when IsAt("/*"):
                SkipComment();
                return;
            case '"' or '\'':
                SkipUntil(next => next == c || IsNewline(next));
                return;
            case 'u' or 'U' when AtBareUrl():
                SkipUntil(next => next == ')');
                return;
            case '(' or '[' or '{':
                closers.Push(")]}"["([{".IndexOf(c)]);
                break;
            case ')' or ']' or '}' when closers.Count > 0 && closers.Peek() == c:
                closers.Pop();
                break;
        }

        SkipCharacter();
    }

    private bool AtBareUrl()
    {
        if (!IsAt("url("))
        {
            return false;
        }

        var next = Position + "url(".Length;
        while (IsSpace(At(text, next)))
        {
            next++;
        }

        return !IsQuote(At(text, next));
    }

    private void SkipUntil(Func<char, bool> isLast)
    {
        Skip();
        while (!AtEnd && !isLast(text[Position]))
        {
            SkipCharacter();
        }

        Skip();
    }

    private void SkipCharacter()
    {
        if (IsAt('\\'))
        {
            Skip();
        }

        Skip(IsAt('\r') && IsAt("\r\n") ? 2 : 1);
    }

    private void SkipComment()
    {
        var closing = text.IndexOf("*/", Position + 2, StringComparison.Ordinal);
        if (closing < 0)
        {
            UnclosedComment = new SourceRange(Position, Position + 2);
        }

        Position = closing < 0 ? text.Length : closing + 2;
    }
}
