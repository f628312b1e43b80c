using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// Rewrites the CSS around a token, and keeps the token as the file spells it: in CSS, or as a C# hole.
/// </summary>
/// <param name="Whole">What is rewritten.</param>
/// <param name="Kept">The part of that which holds the token.</param>
/// <param name="Rewrite">Gives the new text from that of the kept part; null if there is no likely meaning.</param>
internal sealed record TokenEdit(SourceRange Whole, SourceRange Kept, Func<string, string>? Rewrite)
{
    public Finding Report(LintedCss linted, DiagnosticDescriptor descriptor, string problem, string otherwise)
    {
        var css = linted.Css;
        var whole = SpanOf(linted, Whole);
        var place = FileSpan.Of(css.Whole.Path, linted.File, whole);
        if (Rewrite is null)
        {
            return new Finding(descriptor, place, $"{problem} {otherwise}");
        }

        // Text that is joined with + has quotes in it, and a constant's text is not here at all.
        var startsHere = Whole.Start == Kept.Start || css.IsLiteral(new SourceRange(Whole.Start, Kept.Start));
        var endsHere = Whole.End == Kept.End || css.IsLiteral(new SourceRange(Kept.End, Whole.End));
        var isInOneString = !linted.File.ToString(whole).Contains('"') && IsInString(linted, whole);
        var canEdit = startsHere && endsHere && isInOneString;

        var kept = canEdit ? linted.File.ToString(SpanOf(linted, Kept)) : css.Text.Substring(Kept.Start, Kept.Length);
        var mended = Rewrite(kept);
        return new Finding(descriptor, place, $"{problem} Write '{mended}'.", canEdit ? mended : null);
    }

    private bool IsInString(LintedCss linted, TextSpan span) =>
        linted.Css.IsLiteral(new SourceRange(Whole.Start, Whole.Start + 1)) || linted.File[span.Start] == '{';

    // The place of a hole is that of its expression, without the braces.
    private static TextSpan SpanOf(LintedCss linted, SourceRange range)
    {
        var (css, file) = (linted.Css, linted.File);
        var span = css.Locate(range).Span;
        var (start, end) = (span.Start, span.End);
        var startsInHole = !css.IsLiteral(new SourceRange(range.Start, range.Start + 1));
        while (startsInHole && start > 0 && file[start - 1] == '{')
        {
            start--;
        }

        var written = file.ToString(TextSpan.FromBounds(start, end));
        var unclosed = written.Count(c => c == '{') - written.Count(c => c == '}');
        for (; unclosed > 0 && end < file.Length && file[end] == '}'; unclosed--)
        {
            end++;
        }

        return TextSpan.FromBounds(start, end);
    }
}
