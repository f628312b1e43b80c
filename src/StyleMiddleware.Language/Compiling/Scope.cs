using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Language.Compiling;

/// <summary>What the names in one piece of CSS can mean.</summary>
/// <param name="Parameters">The parameters of the method that holds it.</param>
/// <param name="FindMember">Finds a <c>$reference</c> that is no parameter, or throws the problem.</param>
/// <param name="Media">The custom media queries.</param>
internal sealed record Scope(IReadOnlyList<Parameter> Parameters, Func<Token, Member> FindMember, CustomMedia Media)
{
    /// <summary>The scope of CSS that was written outside C#, where there is nothing to refer to.</summary>
    public static Scope None() => new([], FindNothing, new CustomMedia());

    public Parameter? FindParameter(string name) => Parameters.FirstOrDefault(parameter => parameter.Name == name);

    /// <summary>Replaces each <c>$Marker</c> in a selector by its class.</summary>
    public List<Token> ResolveMarkers(IReadOnlyList<Token> selector) => [.. selector.SelectMany(ResolveMarker)];

    private static Member FindNothing(Token token) =>
        throw ProblemException.Misplaced(token.Range, "There is nothing to refer to here.");

    private IEnumerable<Token> ResolveMarker(Token token)
    {
        if (NamesParameter(token))
        {
            throw ProblemException.Misplaced(
                token.Range,
                "A parameter cannot be part of a selector. "
                    + "Set an attribute on the element and select by that, or choose between styles in C#."
            );
        }

        if (token.Kind != TokenKind.Reference)
        {
            return [token];
        }

        if (FindMember(token).OwnMarker is not { } className)
        {
            throw ProblemException.Misplaced(
                token.Range,
                $"'{token.Text}' is not a [Marker], so a selector cannot point at it. "
                    + "Declare a marker and give the element both."
            );
        }

        return [Token.Of(TokenKind.Delim, ".", token.Range), Token.Of(TokenKind.Ident, className, token.Range)];
    }

    private bool NamesParameter(Token token) =>
        token.Kind switch
        {
            TokenKind.Reference => FindParameter(token.Value) is not null,
            TokenKind.String => Interpolation.Parameters(token.Text, this).Any(),
            _ => false,
        };
}

internal sealed record Parameter(string Name, int Index, ParameterKind Kind);

internal enum ParameterKind
{
    /// <summary>Anything that can be printed as arbitrary text.</summary>
    Text,

    /// <summary>A number, enum, bool or GUID: its text is harmless anywhere.</summary>
    Simple,
    Url,
}
