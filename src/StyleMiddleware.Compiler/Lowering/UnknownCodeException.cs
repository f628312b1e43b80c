using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Razor generated something whose meaning is not known here, so the view stays as Razor wrote it.</summary>
internal sealed class UnknownCodeException(string message) : Exception(message)
{
    private const int LongestQuote = 100;

    public static UnknownCodeException At(SyntaxNode? code)
    {
        if (code is null)
        {
            return Missing("the end of an element");
        }

        var line = code.ToString().Split('\r', '\n')[0];
        return Unknown(line.Length > LongestQuote ? line.Substring(0, LongestQuote) + "…" : line);
    }

    public static UnknownCodeException Unknown(string code) => new($"Razor generated '{code}', which is not known.");

    public static UnknownCodeException Missing(string what) => new($"Razor did not generate {what}.");
}
