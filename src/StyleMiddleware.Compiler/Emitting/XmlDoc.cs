using System.Text.RegularExpressions;

namespace StyleMiddleware.Compiler.Emitting;

internal static class XmlDoc
{
    /// <summary>Any text as a <c>c</c> element that stays on its line of a comment.</summary>
    public static string Code(string text) => $"<c>{Text(text)}</c>";

    /// <summary>The same without the element.</summary>
    public static string Text(string text) =>
        Regex.Replace(text, @"[\s\p{C}]+", " ").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
