using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Dynamic;

/// <summary>Checks that text from outside the source code is one CSS value and nothing more.</summary>
internal static class UntrustedValue
{
    public static string TooLong { get; } =
        FormattableString.Invariant($"It is past the limit of {Limits.ValueLength:N0} characters in a value.");

    /// <summary>Why the text is refused, as a sentence that names the fix; null if it is a value.</summary>
    public static string? Check(string text, bool mayLoad, out List<Token> tokens)
    {
        tokens = [];
        if (text.Length > Limits.ValueLength)
        {
            return TooLong;
        }

        try
        {
            tokens = Tokenizer.ReadCss(text);
        }
        catch (ProblemException exception)
        {
            return exception.Message;
        }

        var depth = 0;
        foreach (var token in tokens)
        {
            depth += token.DepthChange;
            if (CouldEndValue(token, depth))
            {
                return $"Remove the '{token.Text}'.";
            }

            if (!mayLoad && Urls.Loads(token))
            {
                return "Text cannot load a URL. Pass a Uri.";
            }
        }

        return null;
    }

    private static bool CouldEndValue(Token token, int depth)
    {
        // if() separates its branches with semicolons, which cannot end a declaration from inside brackets.
        if (token.Is(';'))
        {
            return depth == 0;
        }

        return token.Is('{') || token.Is('!') || token.Kind == TokenKind.AtKeyword;
    }
}
