using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Model;

/// <summary>CSS text, and where each of its characters stands in the file that holds it.</summary>
internal sealed record CssSource(string Text, FileSpan Whole, EquatableArray<CssSource.Stretch> Stretches)
{
    public FileSpan Locate(SourceRange range)
    {
        if (Stretches.Count == 0)
        {
            return Whole;
        }

        var (start, startLine) = Find(range.Start, isEnd: false);
        var (end, endLine) = range.Length > 0 ? Find(range.End, isEnd: true) : (start, startLine);
        return new FileSpan(Whole.Path, TextSpan.FromBounds(start, end), new LinePositionSpan(startLine, endLine));
    }

    /// <summary>The line in the file, from 1, of a character of the CSS.</summary>
    public int LineOf(int offset) => Locate(new SourceRange(offset, offset)).Lines.Start.Line + 1;

    /// <summary>Whether the range's first and last characters are written out in the file, so that a code fix can edit it.</summary>
    public bool IsLiteral(SourceRange range) =>
        Stretches.Count > 0 && At(range.Start).IsLiteral && At(range.End - 1).IsLiteral;

    public Finding Report(
        Microsoft.CodeAnalysis.DiagnosticDescriptor descriptor,
        SourceRange range,
        string message,
        string? replacement = null
    ) => new(descriptor, Locate(range), message, IsLiteral(range) ? replacement : null);

    private Stretch At(int offset)
    {
        var (low, high) = (0, Stretches.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = Stretches[middle].Start <= offset ? (middle, high) : (low, middle - 1);
        }

        return Stretches[low];
    }

    private (int, LinePosition) Find(int offset, bool isEnd)
    {
        var stretch = At(isEnd ? offset - 1 : offset);
        var shift =
            stretch.IsLiteral ? Math.Max(0, Math.Min(offset - stretch.Start, stretch.File.Length))
            : isEnd ? stretch.File.Length
            : 0;
        return (stretch.File.Start + shift, new LinePosition(stretch.Line.Line, stretch.Line.Character + shift));
    }

    /// <summary>Characters of the CSS from <paramref name="Start"/> on: either the same as on one line of the file, or an escape or constant there.</summary>
    internal readonly record struct Stretch(int Start, TextSpan File, LinePosition Line, bool IsLiteral);

    internal sealed class Builder(string path, SourceText file)
    {
        private readonly List<Stretch> stretches = [];

        /// <summary>Says that the CSS character at <paramref name="offset"/> is the file's character at <paramref name="position"/>.</summary>
        public void Literal(int offset, int position)
        {
            if (
                stretches.Count > 0
                && stretches[stretches.Count - 1] is { IsLiteral: true } last
                && last.File.End == position
                && last.Start + last.File.Length == offset
                && file[position - 1] != '\n'
            )
            {
                stretches[stretches.Count - 1] = last with
                {
                    File = new TextSpan(last.File.Start, last.File.Length + 1),
                };
            }
            else
            {
                stretches.Add(
                    new Stretch(
                        offset,
                        new TextSpan(position, 1),
                        file.Lines.GetLinePosition(position),
                        IsLiteral: true
                    )
                );
            }
        }

        /// <summary>Says that the CSS from <paramref name="offset"/> on is written some other way in the file.</summary>
        public void Indirect(int offset, TextSpan span) =>
            stretches.Add(new Stretch(offset, span, file.Lines.GetLinePosition(span.Start), IsLiteral: false));

        public CssSource Build(string css, TextSpan whole) => new(css, FileSpan.Of(path, file, whole), [.. stretches]);
    }
}
