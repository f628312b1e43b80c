namespace StyleMiddleware.Language.Syntax;

/// <summary>The brackets that are open while text is read. Throws where they do not match.</summary>
internal readonly struct Brackets()
{
    private readonly Stack<Token> open = new();

    public void Track(Token token)
    {
        if (token.Opens)
        {
            Open(token);
        }
        else if (token.Closes)
        {
            Close(token);
        }
    }

    public void RequireAllClosed()
    {
        if (open.Count > 0)
        {
            var opener = open.Peek();
            var message = $"This '{opener.Text}' is never closed. Add a '{CloserOf(opener)}'.";
            throw ProblemException.Syntax(opener.Range, message);
        }
    }

    private static char CloserOf(Token opener) =>
        opener.Text switch
        {
            "[" => ']',
            "{" => '}',
            _ => ')',
        };

    private void Open(Token opener)
    {
        open.Push(opener);
        if (open.Count > Limits.Depth)
        {
            throw ProblemException.TooDeep(opener.Range);
        }
    }

    private void Close(Token closer)
    {
        if (open.Count == 0)
        {
            var message = $"This '{closer.Text}' closes nothing. Remove the '{closer.Text}'.";
            throw ProblemException.Syntax(closer.Range, message);
        }

        var opener = open.Pop();
        if (!closer.Is(CloserOf(opener)))
        {
            throw ProblemException.Syntax(
                opener.Range,
                $"This '{opener.Text}' is not closed before the next '{closer.Text}'. Add a '{CloserOf(opener)}'."
            );
        }
    }
}
