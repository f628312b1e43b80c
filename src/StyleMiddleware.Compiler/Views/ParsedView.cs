using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Views;

/// <summary>A view's tree, whose only tag helper nodes are the elements with our attributes.</summary>
/// <param name="Tree">The tree.</param>
/// <param name="CodeAmongAttributes">The C# that stands between the attributes of any element, styled or not.</param>
internal sealed record ParsedView(DocumentIntermediateNode Tree, IReadOnlyList<TextSpan> CodeAmongAttributes)
{
    private const string CodeInTag = "RZ1031";
    private const string CommentInTag = "RZ1030";

    // Each round gets past one more obstacle in every tag.
    private const int MostRounds = 16;

    // The start of @@click, as Vue and Alpine attributes are written in a view.
    private static readonly Regex EscapedName = new(@"(?<=\s)@@(?=[a-z])", ViewFile.AnyCase);

    public IReadOnlyList<TagHelperIntermediateNode> StyledElements =>
        Tree.FindDescendantNodes<TagHelperIntermediateNode>();

    public static ParsedView Of(ViewFile file)
    {
        if (file.IsComponent)
        {
            return new(RazorParser.ParseComponent(file.Source).GetDocumentIntermediateNode(), []);
        }

        var document = RazorParser.ParseView(file.Source);
        var tree = document.GetDocumentIntermediateNode();
        var found = tree.FindDescendantNodes<TagHelperPropertyIntermediateNode>().Count;
        var isWhole = found >= file.CountPossibleStyleAttributes() && !Obstacles(document).Any();
        return isWhole ? new(tree, []) : PastObstacles(file);
    }

    // Our parser reads a tag only up to a comment, C# or '@@' among its attributes, and the SDK's reads on.
    private static ParsedView PastObstacles(ViewFile file)
    {
        var text = EscapedName.Replace(file.Source, "xx").ToCharArray();
        var code = new List<TextSpan>();
        var hasChanged = true;
        for (var round = 0; hasChanged && round < MostRounds; round++)
        {
            hasChanged = false;
            foreach (var obstacle in Obstacles(RazorParser.ParseEveryTag(new string(text))))
            {
                var span = file.Trim(new TextSpan(obstacle.Span.AbsoluteIndex, obstacle.Span.Length));
                if (file.Text.ToString(span) is ['@', '*', .., '*', '@'])
                {
                    text.AsSpan(span.Start, span.Length).Fill(' ');
                    hasChanged = true;
                }
                else if (obstacle.Id == CodeInTag)
                {
                    // Letters pass for an attribute's name, or a part of one.
                    text.AsSpan(span.Start, span.Length).Fill('x');
                    code.Add(span);
                    hasChanged = true;
                }
            }
        }

        return new(RazorParser.ParseView(new string(text)).GetDocumentIntermediateNode(), code);
    }

    private static IEnumerable<RazorDiagnostic> Obstacles(RazorCodeDocument document) =>
        document.GetSyntaxTree().Diagnostics.Where(diagnostic => diagnostic.Id is CodeInTag or CommentInTag);
}
