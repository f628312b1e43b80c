using System.Text.RegularExpressions;

namespace StyleMiddleware.Compiler.Emitting;

internal static class XmlDoc
{
    /// <summary>Any text as a <c>c</c> element that stays on its line of a comment.</summary>
    public static string Code(string text)
    {
        var oneLine = Regex.Replace(text, @"[\s\p{C}]+", " ");
        return $"<c>{oneLine.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")}</c>";
    }
}
