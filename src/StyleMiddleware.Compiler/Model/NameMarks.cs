using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Model;

/// <summary>
/// Marks, in a constant string, a name whose value is not known yet. A generator cannot see what it generates itself,
/// so that is how theme tokens look to ours until it links them.
/// </summary>
internal static class NameMarks
{
    private const char Start = '\u0001';
    private const char End = '\u0002';

    public static string For(string name) => $"{Start}{name}{End}";

    public static bool AreIn(CssSource css) => css.Text.IndexOf(Start) >= 0;

    public static IEnumerable<string> NamesIn(CssSource css) =>
        css.Text.Split(Start).Skip(1).Select(marked => marked.Split(End)[0]);

    /// <summary>The CSS with the text of each name; null if one of them has none.</summary>
    public static CssSource? Fill(CssSource css, Func<string, string?> textOf)
    {
        for (var start = css.Text.LastIndexOf(Start); start >= 0; start = LastBefore(css.Text, start))
        {
            var end = css.Text.IndexOf(End, start);
            if (end < 0)
            {
                continue;
            }

            if (textOf(css.Text.Substring(start + 1, end - start - 1)) is not { } text)
            {
                return null;
            }

            css = Replace(css, TextSpan.FromBounds(start, end + 1), text);
        }

        return css;
    }

    private static int LastBefore(string text, int end) => end == 0 ? -1 : text.LastIndexOf(Start, end - 1);

    private static CssSource Replace(CssSource css, TextSpan mark, string text)
    {
        var shift = text.Length - mark.Length;
        var stretches = css.Stretches.Select(stretch =>
            stretch.Start >= mark.End ? stretch with { Start = stretch.Start + shift } : stretch
        );
        return css with
        {
            Text = css.Text.Remove(mark.Start, mark.Length).Insert(mark.Start, text),
            Stretches = [.. stretches],
        };
    }
}
