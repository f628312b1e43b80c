using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Views;

/// <summary>
/// The C# that Razor generated for one view, in which the view's expressions have types. It is found through Razor's
/// directives alone, so it may be lowered or not, and from any SDK.
/// </summary>
internal sealed class GeneratedCode(SyntaxTree tree, ViewFile view)
{
    private readonly ILookup<int, LineMapping> mappingsByLine = tree.GetLineMappings()
        .Where(mapping => !mapping.IsHidden && Key(mapping.MappedSpan.Path) == Key(view.Path))
        .ToLookup(mapping => mapping.MappedSpan.StartLinePosition.Line);

    /// <summary>The generated trees of a compilation, by the <see cref="Key"/> of their views.</summary>
    public static ILookup<string, SyntaxTree> TreesOf(Compilation compilation) =>
        compilation.SyntaxTrees.ToLookup(tree => Key(ViewOf(tree) ?? ""));

    public static string Key(string path) => path.Replace('\\', '/').ToUpperInvariant();

    /// <summary>The generated copy of an expression in the view.</summary>
    public ExpressionSyntax? Find(TextSpan inView)
    {
        var code = view.Text.ToString(inView);
        var line = view.Text.Lines.GetLinePosition(inView.Start).Line;

        // A directive may name the line of the '@(' or of the white space before it.
        var at = Math.Max(0, view.Source.LastIndexOf('@', inView.Start));
        var firstLine = view.Text.Lines.GetLinePosition(view.WithSpaceBefore(new TextSpan(at, 0)).Start).Line;
        return Enumerable
            .Range(firstLine, line - firstLine + 1)
            .SelectMany(each => mappingsByLine[each])
            .Select(mapping => Find(code, tree.GetText().Lines.GetTextSpan(mapping.Span)))
            .FirstOrDefault(expression => expression is not null);
    }

    /// <summary>
    /// The path of a tree's view, from the <c>#pragma checksum</c> with which Razor starts each file.
    /// </summary>
    public static string? ViewOf(SyntaxTree tree)
    {
        var start = tree.GetRoot().GetLeadingTrivia() is [var first, ..] ? first.GetStructure() : null;
        return (start as PragmaChecksumDirectiveTriviaSyntax)?.File.ValueText;
    }

    private ExpressionSyntax? Find(string code, TextSpan generated)
    {
        var text = tree.GetText().ToString(generated);
        var index = text.IndexOf(code, StringComparison.Ordinal);
        while (index >= 0)
        {
            var span = new TextSpan(generated.Start + index, code.Length);
            var node = tree.GetRoot().FindNode(span, getInnermostNodeForTie: true);
            if (node is ExpressionSyntax expression && node.Span == span && !IsPartOfName(expression))
            {
                return expression;
            }

            index = text.IndexOf(code, index + 1, StringComparison.Ordinal);
        }

        return null;
    }

    // The Card of Styles.Card, elsewhere on the line, is not the expression Card.
    private static bool IsPartOfName(ExpressionSyntax expression) => expression.Parent is MemberAccessExpressionSyntax;
}
