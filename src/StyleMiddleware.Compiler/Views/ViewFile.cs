using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>The text of a .cshtml or .razor file.</summary>
internal sealed class ViewFile(string path, SourceText text)
{
    public const RegexOptions AnyCase = RegexOptions.CultureInvariant | RegexOptions.IgnoreCase;

    private static readonly Regex StyleAttribute = new(@"[\s""'](style-name|css)\s*=", AnyCase);
    private static readonly Regex Comments = new(@"@\*(?s:.*?)\*@|<!--(?s:.*?)-->", AnyCase);

    public string Path => path;

    public SourceText Text => text;

    public string Source { get; } = text.ToString();

    public bool IsComponent => IsComponentPath(path);

    /// <summary>A quick test that spares most files the parser.</summary>
    public bool MayHaveStyleAttributes => StyleAttribute.IsMatch(Source);

    public static bool IsComponentPath(string path) => path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase);

    public int CountPossibleStyleAttributes() => StyleAttribute.Matches(Source).Count;

    /// <summary>The text with spaces in place of comments, so that every position holds.</summary>
    public string WithoutComments() => Comments.Replace(Source, comment => new string(' ', comment.Length));

    /// <summary>A span without the white space at its ends.</summary>
    public TextSpan Trim(TextSpan span)
    {
        var written = text.ToString(span);
        return new TextSpan(span.End - written.TrimStart().Length, written.Trim().Length);
    }

    public TextSpan WithSpaceBefore(TextSpan span)
    {
        var start = span.Start;
        while (start > 0 && char.IsWhiteSpace(Source[start - 1]))
        {
            start--;
        }

        return TextSpan.FromBounds(start, span.End);
    }

    public FileSpan Place(int start, int length) => Place(new TextSpan(start, length));

    public FileSpan Place(TextSpan span) => FileSpan.Of(path, text, span);
}
