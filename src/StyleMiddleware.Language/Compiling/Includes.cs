using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Language.Compiling;

internal static class Includes
{
    /// <summary>The styles that an <c>@include</c> names.</summary>
    public static IEnumerable<Style> Find(AtRuleNode rule, Scope scope)
    {
        var names = rule.Prelude.Where(token => !token.IsSpace && !token.Is(',')).ToList();
        if (names is [{ Kind: TokenKind.Reference } method, { Text: "(" }, ..])
        {
            throw CannotInclude(method);
        }

        var isListOfNames = names.Count > 0 && names.TrueForAll(token => token.Kind == TokenKind.Reference);
        if (!isListOfNames || rule.Children is not null)
        {
            throw ProblemException.Syntax(rule.Keyword.Range, "Write '@include $Name;', with the '$' and the ';'.");
        }

        return names.Select(name => FindStyle(name, scope));
    }

    private static Style FindStyle(Token name, Scope scope)
    {
        if (scope.FindParameter(name.Value) is not null)
        {
            throw CannotInclude(name);
        }

        var member = scope.FindMember(name);
        return member.Kind is MemberKind.Style or MemberKind.Marker ? member.Parts[0] : throw CannotInclude(name);
    }

    private static ProblemException CannotInclude(Token name) =>
        ProblemException.Misplaced(
            name.Range,
            $"'{name.Text}' cannot be included: only a [Css] or [Marker] property can. "
                + "Compose the rest in C#: [first, second]."
        );
}
