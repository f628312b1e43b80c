using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Model;

/// <summary>Records, from left to right, where the characters of some CSS stand in a file.</summary>
internal sealed class CssSourceBuilder(string path, SourceText file)
{
    private readonly List<CssSource.Stretch> stretches = [];

    /// <summary>Says that the CSS character at an offset is the file's character at a position.</summary>
    public void Literal(int offset, int position)
    {
        var last = stretches.Count - 1;
        if (last >= 0 && Continues(stretches[last], offset, position))
        {
            var longer = TextSpan.FromBounds(stretches[last].File.Start, position + 1);
            stretches[last] = stretches[last] with { File = longer };
            return;
        }

        Add(offset, new TextSpan(position, 1), isLiteral: true);
    }

    /// <summary>Says that the CSS from <paramref name="offset"/> on is written some other way in the file.</summary>
    public void Indirect(int offset, TextSpan span) => Add(offset, span, isLiteral: false);

    public CssSource Build(string css, TextSpan whole) => new(css, FileSpan.Of(path, file, whole), [.. stretches]);

    private bool Continues(CssSource.Stretch stretch, int offset, int position)
    {
        var isNextInBoth = stretch.File.End == position && stretch.Start + stretch.File.Length == offset;
        return stretch.IsLiteral && isNextInBoth && file[position - 1] != '\n';
    }

    private void Add(int offset, TextSpan span, bool isLiteral) =>
        stretches.Add(new CssSource.Stretch(offset, span, file.Lines.GetLinePosition(span.Start), isLiteral));
}
