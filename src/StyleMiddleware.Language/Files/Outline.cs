using static StyleMiddleware.Language.Syntax.Characters;

namespace StyleMiddleware.Language.Files;

/// <summary>Cuts CSS into statements where a browser does, however wrong the text inside them is.</summary>
internal sealed class Outline
{
    private const char ByteOrderMark = '\uFEFF';

    // DOS editors end a file with it.
    private const char EndOfFileMark = '\u001A';

    private readonly string text;
    private readonly bool skipsFileMarks;
    private int position;

    /// <param name="text">A stylesheet.</param>
    /// <param name="skipsFileMarks">
    /// Whether to pass over the marks between files that were joined, which cost a browser the rule after them.
    /// </param>
    public Outline(string text, bool skipsFileMarks = false)
    {
        this.text = text;
        this.skipsFileMarks = skipsFileMarks;
        Pieces = ReadBlock(depth: 0);
    }

    public List<Piece> Pieces { get; }

    /// <summary>The first comment or block that is never closed, or is nested too deeply.</summary>
    public Problem? Problem { get; private set; }

    private bool AtEnd => position >= text.Length;

    /// <summary>The statements of compiled CSS. An include can nest that past the limit, and it is then one.</summary>
    public static List<Piece> OfCompiled(string css) =>
        new Outline(css) is { Problem: null } outline ? outline.Pieces : [new(css, new(0, css.Length), null, false)];

    private List<Piece> ReadBlock(int depth)
    {
        var isTop = depth == 0;
        var pieces = new List<Piece>();
        for (SkipGap(isTop); !AtEnd && (isTop || !IsAt('}')); SkipGap(isTop))
        {
            var start = position;
            var head = ReadHead(isTop);
            var children = IsAt('{') ? ReadChildren(depth + 1) : null;
            var hasSemicolon = children is null && IsAt(';');
            pieces.Add(new Piece(head, new SourceRange(start, position), children, hasSemicolon));
            Skip(hasSemicolon ? 1 : 0);
        }

        return pieces;
    }

    private List<Piece> ReadChildren(int depth)
    {
        var opening = new SourceRange(position, position + 1);
        if (depth > Limits.Depth)
        {
            Problem = ProblemException.TooDeep(opening).Problem;
            position = text.Length;
        }

        Skip();
        var children = ReadBlock(depth);
        Problem ??= AtEnd ? new(ProblemKind.Syntax, opening, "This '{' is never closed. Add a '}'.") : null;
        Skip();
        return children;
    }

    private bool IsAt(char c) => At(text, position) == c;

    private void Skip(int length = 1) => position = Math.Min(text.Length, position + length);

    private void SkipGap(bool isTop)
    {
        while (!AtEnd)
        {
            if (IsSpace(text[position]) || (skipsFileMarks && text[position] is ByteOrderMark or EndOfFileMark))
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

    /// <summary>Reads up to the <c>{</c>, <c>;</c> or <c>}</c> that ends a declaration or the head of a rule.</summary>
    private string ReadHead(bool isTop)
    {
        var start = position;
        var stops = Stops(isTop);
        var closers = new Stack<char>();
        while (!AtEnd && (closers.Count > 0 || stops.IndexOf(text[position]) < 0))
        {
            SkipToken(closers);
        }

        return text.Substring(start, position - start);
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
        string.Compare(text, position, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0;

    private void SkipToken(Stack<char> closers)
    {
        var c = text[position];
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

        var next = position + "url(".Length;
        while (IsSpace(At(text, next)))
        {
            next++;
        }

        return !IsQuote(At(text, next));
    }

    private void SkipUntil(Func<char, bool> isLast)
    {
        Skip();
        while (!AtEnd && !isLast(text[position]))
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
        var closing = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
        if (closing < 0)
        {
            Problem = new(ProblemKind.Syntax, new(position, position + 2), "This comment is never closed. Add '*/'.");
        }

        position = closing < 0 ? text.Length : closing + 2;
    }
}
