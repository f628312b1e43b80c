using System.Text.RegularExpressions;
using StyleMiddleware.Language.Files;

namespace StyleMiddleware.Compiler.Emitting;

/// <summary>What stands before a member that is made from a CSS file: its CSS as documentation, and a mark.</summary>
internal static class FileMemberDoc
{
    // An editor shows all of it in one tooltip.
    private const int MostLines = 60;

    private const string Mark = "[global::System.CodeDom.Compiler.GeneratedCode(\"StyleMiddleware\", null)]";

    public static string For(FilePart part)
    {
        string[] summary =
            part.Text.Length == 0
                ? ["A class with no rules of its own, for selectors to point at."]
                : ["<code>", .. Shorten(part.Text.Split('\n')).Select(Escape), "</code>"];
        string[] lines = ["<summary>", .. summary, "</summary>"];
        return string.Concat(lines.Select(line => $"/// {line}\n    ")) + Mark + "\n    ";
    }

    private static IEnumerable<string> Shorten(string[] lines) =>
        lines.Length <= MostLines
            ? lines
            : lines.Take(MostLines).Append($"/* {lines.Length - MostLines} more lines */");

    // C# has more line breaks than CSS, and XML lacks some characters.
    private static string Escape(string line) =>
        Regex
            .Replace(line, @"[\p{Cc}\p{Zl}\p{Zp}\uFFFE\uFFFF]", " ")
            .Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;");
}
