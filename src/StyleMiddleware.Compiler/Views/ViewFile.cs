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

    /// <summary>A quick test that spares most files the parser.</summary>
    public bool MayHaveStyleAttributes => StyleAttribute.IsMatch(Source);

    /// <summary>The text with spaces in place of comments, so that every position holds.</summary>
    public string WithoutComments() => Comments.Replace(Source, comment => new string(' ', comment.Length));

    public FileSpan Place(int start, int length) => Place(new TextSpan(start, length));

    public FileSpan Place(TextSpan span) => FileSpan.Of(path, text, span);
}
