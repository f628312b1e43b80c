using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Dynamic;

/// <summary>The check that keeps a theme token's text inside its declaration, wherever it comes from.</summary>
internal static class TokenText
{
    /// <summary>Why the text is refused, as a sentence that names the fix; null if it is one value.</summary>
    public static string? Check(string text, bool mayLoad, out List<Token> tokens)
    {
        var problem = UntrustedValue.Check(text.Trim().TrimEnd(';', ' '), mayLoad, out var read);
        tokens = read;
        return problem is null && read.TopLevel().Any(i => read[i].Is(':'))
            ? "Remove the ':', or put the text in quotes or url(…)."
            : problem;
    }
}
