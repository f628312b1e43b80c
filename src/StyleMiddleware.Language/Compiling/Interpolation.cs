using System.Text;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>
/// Finds parameters inside strings and URLs. There a <c>$</c> that names no parameter is only a dollar sign.
/// </summary>
internal static class Interpolation
{
    public static IEnumerable<ParameterUse> Parameters(string text, Scope scope)
    {
        if (scope.Parameters.Count == 0)
        {
            yield break;
        }

        foreach (var (index, length, name) in Names(text))
        {
            if (scope.FindParameter(name) is { } parameter)
            {
                yield return new ParameterUse(index, length, parameter);
            }
        }
    }

    /// <summary>The names after a <c>$</c> anywhere in some CSS, strings and URLs included.</summary>
    public static IEnumerable<string> References(IEnumerable<Node> nodes) =>
        Parser.Descendants(nodes).SelectMany(node => node.Tokens).SelectMany(ReferencesIn);

    private static IEnumerable<string> ReferencesIn(Token token) =>
        token.Kind == TokenKind.Reference ? [token.Value] : Names(token.Text).Select(name => name.Name);

    private static IEnumerable<(int Index, int Length, string Name)> Names(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\\')
            {
                // An escaped dollar sign starts nothing.
                i++;
            }
            else if (text[i] == '$')
            {
                var length = ReferenceSyntax.Length(text, i, dotted: false, out var name);
                if (length > 0)
                {
                    yield return (i, length, name);
                }
            }
        }
    }

    /// <summary>The escaped text of a string, with a hole for each parameter.</summary>
    public static string WithHoles(string text, Scope scope)
    {
        var result = new StringBuilder();
        var copied = 0;
        foreach (var use in Parameters(text, scope))
        {
            result.Append(text, copied, use.Index - copied);
            result.Append(Placeholder.Hole(HoleKind.String, use.Parameter.Index));
            copied = use.Index + use.Length;
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }
}

/// <summary>Where a text names a parameter.</summary>
internal sealed record ParameterUse(int Index, int Length, Parameter Parameter);
