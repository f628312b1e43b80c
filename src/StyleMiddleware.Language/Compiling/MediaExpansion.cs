using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Writes the definitions of custom media into a query, in a form that is still a media query.</summary>
internal static class MediaExpansion
{
    /// <summary>A feature that every browser matches.</summary>
    public const string Always = "(min-width:0px)";

    public static bool HasNames(IReadOnlyList<Token> list) =>
        Enumerable.Range(0, list.Count).Any(i => NameAt(list, i) is not null);

    /// <summary>The queries that together mean one query of a list.</summary>
    /// <param name="query">The query, without commas.</param>
    /// <param name="resolve">Gives the definition of a name.</param>
    public static IEnumerable<string> Expand(List<Token> query, Func<Token, string> resolve)
    {
        var features = new List<Token>();
        List<List<Token>>? movedToFront = null;
        for (var i = 0; i < query.Count; i++)
        {
            if (NameAt(query, i) is not { } name)
            {
                features.Add(query[i]);
                continue;
            }

            var options = Tokenizer.ReadSource(resolve(name)).SplitAtCommas();
            var standsAlone = i == 0 && query.EndOf(0) == query.Count - 1;
            if (standsAlone)
            {
                return options.Select(Printer.Exact);
            }

            // Below a breakpoint must work however the app defines it. This 'not' negates the media type too.
            var isAllAfterNot = IsNegated(query) && query.TopLevel().Count(k => !query[k].IsGap) == 2;
            var isBelow = isAllAfterNot && CustomMedia.IsBreakpoint(name.Value);
            if (isBelow && options is [var only] && HasType(only) && !IsNegated(only))
            {
                return ["not " + Printer.Exact([.. only.SkipWhile(token => token.Name == "only")])];
            }

            // A media type cannot stand in brackets, so it can only be moved to the front of a plain 'and'.
            var namesType = options.Exists(HasType);
            if (namesType)
            {
                var canMove = movedToFront is null && IsTermOfAnd(query, i) && !options.Exists(IsNegated);
                movedToFront = canMove ? options : throw TypeCannotMove(name);
            }

            features.Add(Token.Of(TokenKind.Verbatim, namesType ? Always : AnyOf(options)));
            i = query.EndOf(i);
        }

        var text = Printer.Exact(features);
        return movedToFront?.Select(option => $"{AsFirstTerm(option)} and {text}") ?? [text];
    }

    private static Token? NameAt(IReadOnlyList<Token> tokens, int index) =>
        tokens[index].Is('(') && tokens.Inside(index) is [{ IsDashedIdent: true } name] ? name : null;

    private static IEnumerable<string> Words(List<Token> query) =>
        query.TopLevel().Where(i => query[i].Kind == TokenKind.Ident).Select(i => query[i].Name);

    private static bool HasType(List<Token> query) => Words(query).Any(word => word is not ("not" or "and" or "or"));

    private static bool IsNegated(List<Token> query) => query.At(0)?.Name == "not";

    private static bool IsTermOfAnd(List<Token> query, int index) =>
        query.TopLevel().Contains(index) && Words(query).All(word => word == "and");

    private static string InBrackets(List<Token> condition) =>
        condition.TopLevel().Count() == 1 ? Printer.Exact(condition) : $"({Printer.Exact(condition)})";

    private static string AnyOf(List<List<Token>> options) =>
        options.Count == 1 ? InBrackets(options[0]) : $"({string.Join(" or ", options.Select(InBrackets))})";

    private static string AsFirstTerm(List<Token> option) =>
        HasType(option) ? Printer.Exact(option) : InBrackets(option);

    private static ProblemException TypeCannotMove(Token name) =>
        ProblemException.Misplaced(
            name.Range,
            $"'{name.Value}' names a media type, so it can only stand alone or be joined to features with 'and'. "
                + "Nest one @media inside another."
        );
}
