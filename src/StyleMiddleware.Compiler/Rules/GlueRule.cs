using System.Globalization;
using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// Finds text that treats a token as its value, which it is not: <c>-{Gap}</c>, <c>{Size}px</c>, <c>{Ink}80</c>.
/// </summary>
internal sealed class GlueRule(LintedCss linted, ProjectThemes themes)
{
    private const string Problem = "A token is a var(), which browsers do not join to the text beside it.";
    private const string Otherwise = "Use calc() or color-mix(), or give the theme a token for the whole value.";

    private static readonly Regex Unit = new(
        "^(%|px|r?em|r?lh|ch|ex|[sld]?v(w|h|min|max)|cq[whib]|pt|cm|mm|fr|deg|rad|turn|m?s)$",
        RegexOptions.CultureInvariant
    );
    private static readonly Regex HexAlpha = new("^[0-9a-fA-F]{2}$", RegexOptions.CultureInvariant);
    private static readonly Regex QuotedVar = new(@"var\((?<name>--[\w-]+)\)", RegexOptions.CultureInvariant);

    public IEnumerable<Finding> Check(DeclarationNode node)
    {
        var value = node.Value;
        var edits = Enumerable
            .Range(0, value.Count)
            .Select(i => Before(value, i) ?? After(value, i) ?? Quoted(value[i]));
        return edits
            .Append(Arithmetic(node))
            .OfType<TokenEdit>()
            .Select(edit => edit.Report(linted, Diagnostics.GluedToken, Problem, Otherwise));
    }

    // The text before it has become part of the function's name, or made the name a unit or a hash.
    private static TokenEdit? Before(IReadOnlyList<Token> value, int index)
    {
        var token = value[index];
        var open = token.Kind == TokenKind.Function ? index : index + 1;
        var endsInVar =
            token.Kind == TokenKind.Function
                ? token.Name is not ("var" or ['-', '-', ..]) && token.Name.EndsWith("var", StringComparison.Ordinal)
                : token is { Kind: TokenKind.Dimension or TokenKind.Hash, Name: "var" } && value.IsAt(open, '(');
        if (!endsInVar || value.Inside(open).At(0)?.IsDashedIdent != true)
        {
            return null;
        }

        var whole = new SourceRange(token.Range.Start, value[value.EndOf(open)].Range.End);
        var kept = new SourceRange(whole.Start + token.Text.TrimEnd('(').Length - "var".Length, whole.End);
        return token switch
        {
            { Name: "-var" } => new(whole, kept, TokenMath.Negated),
            { Kind: TokenKind.Dimension } => new(whole, kept, text => $"calc({token.Number} * {text})"),
            _ => new(whole, kept, null),
        };
    }

    private TokenEdit? After(IReadOnlyList<Token> value, int index)
    {
        if (!value[index].IsVar || value.At(value.EndOf(index) + 1) is not { } next)
        {
            return null;
        }

        var variable = value.Trim(index, value.EndOf(index) + 1);
        var kept = variable.Range();
        var whole = new SourceRange(kept.Start, next.Range.End);
        if (Unit.IsMatch(next.Text))
        {
            var hasUnit = themes.WithValues(variable) is [{ Kind: TokenKind.Dimension or TokenKind.Percentage }];
            return new(whole, kept, text => hasUnit ? text : $"calc({text} * 1{next.Text})");
        }

        // A minifier leaves no space after a bracket, so in a file the next value may follow at once.
        if (linted.CssFile is not null)
        {
            return null;
        }

        if (HexAlpha.IsMatch(next.Text))
        {
            var alpha = int.Parse(next.Text, NumberStyles.HexNumber, CultureInfo.InvariantCulture) / 255.0;
            return new(whole, kept, text => TokenMath.Alpha(text, Math.Round(alpha, 2)));
        }

        var continuesName = next is { Kind: TokenKind.Ident or TokenKind.Number, Text: ['-' or '_' or '.', ..] };
        return continuesName && !next.IsDashedIdent ? new(whole, kept, null) : null;
    }

    private TokenEdit? Quoted(Token token)
    {
        var match = token.Kind == TokenKind.String ? QuotedVar.Match(token.Value) : Match.Empty;
        var isToken = match.Success && linted.CssFile is null && themes.Named(match.Groups["name"].Value).Any();

        // An SVG in a data: URL may have variables of its own.
        return isToken && !token.Value.Contains('<') ? new(token.Range, token.Range, null) : null;
    }

    // A custom property may hold part of a calculation.
    private TokenEdit? Arithmetic(DeclarationNode node)
    {
        var parts = node.Value.TopLevel().Select(i => node.Value[i]).Where(token => !token.IsGap).ToList();
        if (node.IsCustom || !parts.Exists(token => token.IsVar) || !parts.Exists(token => IsOperator(token, node)))
        {
            return null;
        }

        var whole = node.Value.Range();
        var isOneSum = parts.Count(token => token.Kind == TokenKind.Delim) == parts.Count / 2 && parts.Count % 2 == 1;
        return new(whole, whole, isOneSum ? text => $"calc({text})" : null);
    }

    // Many properties have a slash of their own, but none of those takes just a length and a number around it.
    private bool IsOperator(Token token, DeclarationNode node) =>
        token.Is('*')
        || token.Is('+')
        || token.Is('-')
        || (
            token.Is('/')
            && themes.WithValues(node.Value)?.Where(part => !part.IsGap).ToList()
                is [{ Kind: TokenKind.Dimension }, _, { Kind: TokenKind.Number, Text: not "0" }]
        );
}
