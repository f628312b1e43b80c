using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

internal sealed record CompiledValue(string Text, IReadOnlyList<Definition> Needs, bool IsPrefixed);

/// <summary>
/// Prints a value with its names resolved, its URLs tied to the app's root and a hole for each parameter.
/// </summary>
internal sealed class ValueCompiler
{
    private static readonly string[] Vendors = ["-webkit-", "-moz-", "-ms-", "-o-", "-khtml-"];

    private readonly Scope scope;
    private readonly bool isCustom;
    private readonly List<Definition> needs = [];

    private ValueCompiler(Scope scope, bool isCustom)
    {
        this.scope = scope;
        this.isCustom = isCustom;
    }

    public static CompiledValue Compile(DeclarationNode node, Scope scope) => Compile(node.Value, node.IsCustom, scope);

    public static CompiledValue Compile(IReadOnlyList<Token> value, bool isCustom, Scope scope) =>
        new ValueCompiler(scope, isCustom).Compile(value);

    /// <summary>Whether a value has a vendor's keyword or function, such as <c>-moz-available</c>.</summary>
    public static bool IsPrefixed(IEnumerable<Token> value) =>
        value.Any(token => token.Kind is TokenKind.Ident or TokenKind.Function && IsVendors(token.Name));

    private static bool IsVendors(string name) =>
        name == "progid" || Vendors.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal));

    private static ProblemException TextInUrl(Token token, Parameter parameter) =>
        ProblemException.Misplaced(
            token.Range,
            "Text cannot choose what is loaded. "
                + $"Make '{parameter.Name}' a Uri and let it be the whole URL: 'url(${parameter.Name})'."
        );

    private CompiledValue Compile(IReadOnlyList<Token> value)
    {
        var tokens = new List<Token>(value.Count);
        foreach (var (token, open) in value.WithBrackets())
        {
            var text = Rewrite(token, open);
            tokens.Add(text is null ? token : Token.Of(TokenKind.Verbatim, text, token.Range));
        }

        return new CompiledValue(
            Text: isCustom ? Printer.Exact(tokens) : Printer.Value(tokens),
            Needs: needs.Count == 0 ? [] : Definition.Distinct(needs),
            IsPrefixed: !isCustom && IsPrefixed(value)
        );
    }

    /// <summary>The text to print for a token; null where it stays as it was written.</summary>
    private string? Rewrite(Token token, Stack<Token> open) =>
        token.Kind switch
        {
            TokenKind.Reference => RewriteReference(token, open),
            TokenKind.Url => QuoteUrl(token) is { } url ? $"url({url})" : null,
            TokenKind.String => Urls.IsUrl(token, open) ? QuoteUrl(token) : RewriteString(token, open),
            _ => null,
        };

    // What is a fallback inside image-set(var(…)) is loaded too.
    private static bool IsInsideLoader(Stack<Token> open) => open.Any(Urls.TakesUrls);

    private string RewriteReference(Token token, Stack<Token> open)
    {
        if (scope.FindParameter(token.Value) is { } parameter)
        {
            return parameter.Kind == ParameterKind.Text && IsInsideLoader(open)
                ? throw TextInUrl(token, parameter)
                : Placeholder.Hole(HoleKind.Value, parameter.Index);
        }

        if (scope.FindMember(token).Definition is not { } definition)
        {
            throw ProblemException.Misplaced(
                token.Range,
                $"'{token.Text}' is a style, not a value. "
                    + "Only parameters, [Keyframes] and [ViewTransition] names can stand in a value. "
                    + $"To reuse a style, write '@include {token.Text};'."
            );
        }

        needs.AddRange(definition.WithNeeds);
        return definition.Name;
    }

    private string? RewriteString(Token token, Stack<Token> open)
    {
        if (Interpolation.Parameters(token.Text, scope).FirstOrDefault() is not { } use)
        {
            return null;
        }

        return IsInsideLoader(open)
            ? throw TextInUrl(token, use.Parameter)
            : Interpolation.WithHoles(token.Text, scope);
    }

    // Null where a custom property's text can stay as it was written.
    private string? QuoteUrl(Token token)
    {
        foreach (var use in Interpolation.Parameters(token.Value, scope))
        {
            var isWholeUrl = use.Length == token.Value.Length;
            if (use.Parameter.Kind == ParameterKind.Url && isWholeUrl)
            {
                return $"\"{Placeholder.Hole(HoleKind.Url, use.Parameter.Index)}\"";
            }

            if (use.Parameter.Kind != ParameterKind.Simple)
            {
                throw TextInUrl(token, use.Parameter);
            }
        }

        var url = Interpolation.WithHoles(Urls.Resolve(token.Value), scope);
        return isCustom && !Placeholder.HasAny(url) ? null : $"\"{url}\"";
    }
}
