using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

internal sealed record CompiledValue(string Text, IReadOnlyList<Definition> Needs, bool IsPrefixed);

/// <summary>Prints a value with its names resolved, its URLs tied to the app's root and a hole for each parameter.</summary>
internal static class ValueCompiler
{
    private static readonly string[] Vendors = ["-webkit-", "-moz-", "-ms-", "-o-", "-khtml-"];

    public static CompiledValue Compile(DeclarationNode node, Scope scope) => Compile(node.Value, node.IsCustom, scope);

    public static CompiledValue Compile(IReadOnlyList<Token> value, bool isCustom, Scope scope)
    {
        var tokens = new List<Token>(value.Count);
        var needs = new List<Definition>();
        var open = new Stack<Token>();
        foreach (var token in value)
        {
            var text = token.Kind switch
            {
                TokenKind.Reference => Reference(token, scope, open.Any(Urls.TakesUrls), needs),
                TokenKind.Url => Url(token, scope, isCustom) is { } url ? $"url({url})" : null,
                TokenKind.String when open.Count > 0 && Urls.TakesUrls(open.Peek()) => Url(token, scope, isCustom),
                TokenKind.String when Interpolation.Parameters(token.Text, scope).Any() => Interpolation.WithHoles(
                    NoTextIn(open, token, scope),
                    scope
                ),
                _ => null,
            };
            tokens.Add(text is null ? token : Token.Of(TokenKind.Verbatim, text, token.Range));
            if (token.Opens)
            {
                open.Push(token);
            }
            else if (token.Closes)
            {
                open.Pop();
            }
        }

        return new(
            isCustom ? Printer.Exact(tokens) : Printer.Value(tokens),
            needs.Count == 0 ? [] : Definition.Distinct(needs),
            !isCustom && IsPrefixed(value)
        );
    }

    /// <summary>Whether a value has a vendor's keyword or function, such as <c>-moz-available</c>.</summary>
    public static bool IsPrefixed(IEnumerable<Token> value) =>
        value.Any(token =>
            token.Kind is TokenKind.Ident or TokenKind.Function
            && (
                token.Name == "progid" || Vendors.Any(prefix => token.Name.StartsWith(prefix, StringComparison.Ordinal))
            )
        );

    private static string Reference(Token token, Scope scope, bool takesUrls, List<Definition> needs)
    {
        if (scope.FindParameter(token.Value) is { } parameter)
        {
            return takesUrls && parameter.Kind == ParameterKind.Text
                ? throw TextInUrl(token, parameter)
                : Placeholder.Hole(HoleKind.Value, parameter.Index);
        }

        var definition = scope.FindMember(token).Definition
            ?? throw ProblemException.Misplaced(
                token.Range,
                $"'{token.Text}' is a style, not a value. Only parameters, [Keyframes] and [ViewTransition] names can stand in a value. To reuse a style, write '@include {token.Text};'."
            );
        needs.AddRange(definition.WithNeeds);
        return definition.Name;
    }

    // The quoted URL, or null where a custom property's text can stay as it was written.
    private static string? Url(Token token, Scope scope, bool isCustom)
    {
        var url = Urls.Resolve(token.Value);
        foreach (var (_, length, parameter) in Interpolation.Parameters(token.Value, scope))
        {
            if (parameter.Kind == ParameterKind.Url && length == token.Value.Length)
            {
                return $"\"{Placeholder.Hole(HoleKind.Url, parameter.Index)}\"";
            }

            if (parameter.Kind != ParameterKind.Simple)
            {
                throw TextInUrl(token, parameter);
            }
        }

        url = Interpolation.WithHoles(url, scope);
        return isCustom && url.IndexOf('\0') < 0 ? null : $"\"{url}\"";
    }

    // A string that is a fallback inside image-set(var(…)) is a URL too.
    private static string NoTextIn(Stack<Token> open, Token token, Scope scope) =>
        open.Any(Urls.TakesUrls)
            ? throw TextInUrl(token, Interpolation.Parameters(token.Text, scope).First().Parameter)
            : token.Text;

    private static ProblemException TextInUrl(Token token, Parameter parameter) =>
        ProblemException.Misplaced(
            token.Range,
            $"Text cannot choose what is loaded. Make '{parameter.Name}' a Uri and let it be the whole URL: 'url(${parameter.Name})'."
        );
}
