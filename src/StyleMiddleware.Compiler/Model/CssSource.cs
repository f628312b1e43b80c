using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Files;

namespace StyleMiddleware.Compiler.Model;

/// <summary>CSS text, and where each of its characters stands in the file that holds it.</summary>
internal sealed record CssSource(string Text, FileSpan Whole, EquatableArray<CssSource.Stretch> Stretches)
{
    /// <summary>If the text is a whole CSS file, what is meant of it.</summary>
    public FilePart? Part { get; init; }

    public FileSpan Locate(SourceRange range)
    {
        if (Stretches.Count == 0)
        {
            return Whole;
        }

        var start = StretchAt(range.Start).StartOf(range.Start);
        var end = range.Length > 0 ? StretchAt(range.End - 1).EndOf(range.End) : start;
        var span = TextSpan.FromBounds(start.Position, end.Position);
        return new FileSpan(Whole.Path, span, new LinePositionSpan(start.Line, end.Line));
    }

    /// <summary>The line in the file, from 1, of a character of the CSS.</summary>
    public int LineOf(int offset) => Locate(new SourceRange(offset, offset)).Lines.Start.Line + 1;

    /// <summary>Whether both ends of the range are written out in the file, so that a code fix can edit it.</summary>
    public bool IsLiteral(SourceRange range) =>
        Stretches.Count > 0 && StretchAt(range.Start).IsLiteral && StretchAt(range.End - 1).IsLiteral;

    public Finding Report(
        DiagnosticDescriptor descriptor,
        SourceRange range,
        string message,
        string? replacement = null
    ) => new(descriptor, Locate(range), message, IsLiteral(range) ? replacement : null);

    public Finding Report(Problem problem) =>
        Report(Diagnostics.For(problem.Kind), problem.Range, problem.Message, problem.Replacement);

    private Stretch StretchAt(int offset)
    {
        var low = 0;
        var high = Stretches.Count - 1;
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (Stretches[middle].Start <= offset)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return Stretches[low];
    }

    internal readonly record struct FilePoint(int Position, LinePosition Line);

    /// <summary>Some characters of the CSS, and the part of one line of the file that spells them.</summary>
    /// <param name="Start">The offset of the first of them in the CSS.</param>
    /// <param name="File">Their place in the file.</param>
    /// <param name="Line">The line and column at which that place starts.</param>
    /// <param name="IsLiteral">Whether the file has the same characters, rather than an escape or a constant.</param>
    internal readonly record struct Stretch(int Start, TextSpan File, LinePosition Line, bool IsLiteral)
    {
        public FilePoint StartOf(int offset) => Shifted(IsLiteral ? Within(offset) : 0);

        public FilePoint EndOf(int offset) => Shifted(IsLiteral ? Within(offset) : File.Length);

        private int Within(int offset) => Math.Max(0, Math.Min(offset - Start, File.Length));

        private FilePoint Shifted(int shift) =>
            new(File.Start + shift, new LinePosition(Line.Line, Line.Character + shift));
    }
}
