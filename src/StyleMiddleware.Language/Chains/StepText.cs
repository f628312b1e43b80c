using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Chains;

/// <summary>
/// Checks that the text given to a step stays in its place once the steps are joined. Each check gives the problem,
/// with its range in that text, or null.
/// </summary>
internal static class StepText
{
    public const string NotConstant =
        "The text of a chain's condition must be a constant. "
        + "Set an attribute on the element and select by that, or choose between chains in C#.";

    public static Problem? CheckValue(string property, string value) => Check(value, tokens =>
        {
            Reject(tokens, ";{", "A step takes one value. Remove the '{0}', and give each property its own step.");
            var name = Token.Of(TokenKind.Ident, property);
            DeclarationParser.Parse([name, Token.Of(TokenKind.Delim, ":"), .. tokens]);
        });

    public static Problem? CheckName(string name) => Check(name, tokens =>
        {
            if (tokens is not [{ Kind: TokenKind.Ident }])
            {
                throw Whole(name, "Expected the name of a property, such as '--accent'.");
            }
        });

    public static Problem? CheckCondition(string condition) => Check(condition, tokens =>
        {
            Reject(tokens, ";{", "A condition is a selector or an at-rule without its block. Remove the '{0}'.");
            if (tokens.TrueForAll(token => token.IsGap))
            {
                throw Whole(condition, "Expected a selector or an at-rule, such as '&:hover' or '@media print'.");
            }
        });

    public static Problem? CheckState(string state) => Check(state, tokens =>
        {
            Reject(tokens, ",;{&", "A state is part of one selector. Remove the '{0}', or use ':is(…)'.");
            if (tokens is [{ Text: not (":" or "[" or ".") }, ..])
            {
                throw Whole(state, "Expected a state such as ':hover', '[open]' or '.active', or empty text.");
            }
        });

    public static Problem? CheckMarker(Style? marker)
    {
        const string Message =
            "This is not a [Marker], so a selector cannot point at it. Declare a marker and give the element both.";
        var isMarker = marker is { Markers.Count: 1, Declarations.Count: 0 };
        return isMarker ? null : new Problem(ProblemKind.Misplaced, default, Message);
    }

    public static bool IsImportant(string value) =>
        value.Contains("!") && Tokenizer.ReadSource(value).Exists(token => token.Is('!'));

    private static Problem? Check(string text, Action<List<Token>> check)
    {
        try
        {
            // A '//' comment would swallow whatever follows the text, as it does this mark.
            var tokens = Tokenizer.ReadSource(text + " ;");
            if (!tokens[^1].Is(';'))
            {
                throw Whole(text, "A '//' comment cannot stand here. Remove it.");
            }

            RejectReferences(tokens);
            check(tokens.Trim(0, tokens.Count - 1));
            return null;
        }
        catch (ProblemException exception)
        {
            var range = exception.Problem.Range;
            var inText = new SourceRange(Math.Min(range.Start, text.Length), Math.Min(range.End, text.Length));
            return exception.Problem with { Range = inText };
        }
    }

    private static void RejectReferences(List<Token> tokens)
    {
        if (tokens.Find(token => token.Kind == TokenKind.Reference) is { } reference)
        {
            throw ProblemException.Misplaced(
                reference.Range,
                $"A chain's text cannot name '{reference.Text}'. "
                    + "Pass it in C#: .AnimationName(FadeIn), .WhenAncestor(Row, \":hover\", style)."
            );
        }
    }

    private static void Reject(List<Token> tokens, string delimiters, string message)
    {
        foreach (var token in tokens.TopLevel().Select(index => tokens[index]))
        {
            if (delimiters.Any(token.Is))
            {
                throw ProblemException.Syntax(token.Range, message.Replace("{0}", token.Text));
            }
        }
    }

    private static ProblemException Whole(string text, string message) =>
        ProblemException.Syntax(new SourceRange(0, text.Length), message);
}
