using System.Text;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Finds parameters inside strings and URLs. There a <c>$</c> that names no parameter is only a dollar sign.</summary>
internal static class Interpolation
{
    public static IEnumerable<(int Index, int Length, Parameter Parameter)> Parameters(string text, Scope scope) =>
        scope.Parameters.Count == 0
            ? []
            : Names(text)
                .SelectMany(name =>
                    scope.FindParameter(name.Name) is { } parameter
                        ? new[] { (name.Index, name.Length, parameter) }
                        : []
                );

    public static IEnumerable<(int Index, int Length, string Name)> Names(string text)
    {
        for (var i = 0; i < text.Length; i += text[i] == '\\' ? 2 : 1)
        {
            if (text[i] == '$' && Tokenizer.ReferenceLength(text, i, dotted: false, out var name) is > 0 and var length)
            {
                yield return (i, length, name);
            }
        }
    }

    /// <summary>The escaped text of a string, with a hole for each parameter.</summary>
    public static string WithHoles(string text, Scope scope)
    {
        var result = new StringBuilder();
        var copied = 0;
        foreach (var (index, length, parameter) in Parameters(text, scope))
        {
            result.Append(text, copied, index - copied).Append(Placeholder.Hole(HoleKind.String, parameter.Index));
            copied = index + length;
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }
}
