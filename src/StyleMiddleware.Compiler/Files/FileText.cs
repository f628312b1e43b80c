using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Files;

namespace StyleMiddleware.Compiler.Files;

/// <summary>A CSS file, parsed when first needed. It equals any other with its path and text.</summary>
internal sealed class FileText : IEquatable<FileText>
{
    private readonly string path;
    private readonly string content;
    private readonly Lazy<ParsedFile> syntax;
    private readonly Lazy<CssSource> css;

    public FileText(string path, SourceText text)
    {
        this.path = path;
        Text = text;
        content = text.ToString();
        syntax = new(() => FileParser.Parse(content));
        css = new(Locate);
    }

    public SourceText Text { get; }

    public ParsedFile Syntax => syntax.Value;

    public CssSource Css => css.Value;

    public bool Equals(FileText? other) => other?.path == path && other.content == content;

    public override bool Equals(object? obj) => Equals(obj as FileText);

    public override int GetHashCode() => content.Length;

    private CssSource Locate()
    {
        var lines = Text.Lines.Select(line => new CssSource.Stretch(
            line.Start,
            line.SpanIncludingLineBreak,
            new LinePosition(line.LineNumber, 0),
            IsLiteral: true
        ));
        return new CssSource(content, FileSpan.Of(path, Text, default), [.. lines]) { Part = FilePart.Whole(Syntax) };
    }
}
