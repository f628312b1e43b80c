using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Finds the <c>class</c> attributes of a view or component that have C# in them.</summary>
internal sealed class ClassAttributeReader(ViewFile file)
{
    private const string ActiveClass = nameof(ActiveClass);
    private const string UpToCode = @"\bclass\s*=\s*(""[^""@]*|'[^'@]*|[^\s""'@>]*)@";

    private static readonly Regex WithCode = new(UpToCode, ViewFile.AnyCase);
    private static readonly Regex WithMoreThanOneName = new(UpToCode + @"(?![\w.]+[\w\s-]*[""'>])", ViewFile.AnyCase);
    private static readonly Regex UpToValue = new(@"\G[\w-]+\s*=\s*[""']", ViewFile.AnyCase);

    /// <summary>Spares the parser a file in which no element can have two styles, and gives nothing for it.</summary>
    public static IEnumerable<WrittenClassAttribute> Read(ViewFile file)
    {
        var suspect = file.MayHaveStyleAttributes || file.Source.Contains(ActiveClass) ? WithCode : WithMoreThanOneName;
        return suspect.IsMatch(file.Source) ? new ClassAttributeReader(file).Read() : [];
    }

    private static bool IsClass(string? name) => "class".Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool IsExpression(IntermediateNode node) =>
        node is CSharpExpressionAttributeValueIntermediateNode or CSharpExpressionIntermediateNode;

    /// <summary>From the first to the last of the nodes that have a place in the file.</summary>
    private static TextSpan? SpanOf(IEnumerable<IntermediateNode> nodes)
    {
        var spans = nodes.Select(node => node.Source).OfType<SourceSpan>().ToList();
        if (spans is not [var first, ..])
        {
            return null;
        }

        return TextSpan.FromBounds(first.AbsoluteIndex, spans.Max(span => span.AbsoluteIndex + span.Length));
    }

    private static IEnumerable<IntermediateNode> OutermostExpressions(IntermediateNode node) =>
        IsExpression(node) ? [node] : node.Children.SelectMany(OutermostExpressions);

    private IEnumerable<WrittenClassAttribute> Read()
    {
        var parsed = ParsedView.Of(file);
        var actives = ReadActiveClasses(parsed.Tree);
        var plain = parsed
            .Tree.FindDescendantNodes<HtmlAttributeIntermediateNode>()
            .Where(attribute => IsClass(attribute.AttributeName))
            .Select(attribute =>
                Read(attribute, isStyled: false, styleName: null) with
                {
                    ActiveClass = actives[attribute].FirstOrDefault(),
                }
            );
        return plain.Concat(parsed.StyledElements.SelectMany(ReadStyled));
    }

    /// <summary>Each <c>ActiveClass</c>, by the other attributes of its tag.</summary>
    private ILookup<IntermediateNode, WrittenClassAttribute> ReadActiveClasses(IntermediateNode tree)
    {
        var pairs =
            from element in tree.FindDescendantNodes<MarkupElementIntermediateNode>()
            from active in element.Attributes
            where active.AttributeName == ActiveClass
            from other in element.Attributes
            select new
            {
                Beside = (IntermediateNode)other,
                Active = Read(active, isStyled: false, styleName: null, ActiveClass),
            };
        return pairs.ToLookup(pair => pair.Beside, pair => pair.Active);
    }

    private IEnumerable<WrittenClassAttribute> ReadStyled(TagHelperIntermediateNode element) =>
        element
            .Children.OfType<TagHelperHtmlAttributeIntermediateNode>()
            .Where(attribute => IsClass(attribute.AttributeName))
            .Select(attribute => Read(attribute, isStyled: true, StyleNameOf(element)));

    private StyleNameAttribute? StyleNameOf(TagHelperIntermediateNode element)
    {
        var attribute = element
            .Children.OfType<TagHelperPropertyIntermediateNode>()
            .FirstOrDefault(property => property.BoundAttribute.Name == RazorParser.StyleName);
        if (attribute is null)
        {
            return null;
        }

        var code = string.Concat(attribute.FindDescendantNodes<IntermediateToken>().Select(token => token.Content));
        return new StyleNameAttribute(PlaceOf(RazorParser.StyleName, SpanOf([attribute])), code);
    }

    private WrittenClassAttribute Read(
        IntermediateNode attribute,
        bool isStyled,
        StyleNameAttribute? styleName,
        string name = "class"
    )
    {
        var expressions = attribute.Children.SelectMany(
            (piece, index) => OutermostExpressions(piece).Select(node => Read(node, node == piece ? null : index))
        );
        var place = PlaceOf(name, SpanOf(attribute.Children));
        return new WrittenClassAttribute(place, [.. expressions.OfType<ClassExpression>()], isStyled, styleName);
    }

    private ClassExpression? Read(IntermediateNode expression, int? block)
    {
        if (SpanOf(expression.Children) is not { } code)
        {
            return null;
        }

        var isExplicit = file.Source[code.Start - 1] == '(' && code.End < file.Source.Length;
        var written = isExplicit
            ? TextSpan.FromBounds(code.Start - "@(".Length, code.End + ")".Length)
            : TextSpan.FromBounds(code.Start - "@".Length, code.End);
        return new ClassExpression(file.Trim(code), written, block);
    }

    private AttributePlace? PlaceOf(string name, TextSpan? parsedValue)
    {
        if (parsedValue is not { Start: > 0 } parsed)
        {
            return null;
        }

        var start = file.Source.LastIndexOf(name, parsed.Start - 1, StringComparison.OrdinalIgnoreCase);
        if (start < 0 || UpToValue.Match(file.Source, start) is not { Success: true } opening)
        {
            return null;
        }

        var valueStart = start + opening.Length;
        var valueEnd = file.Source.IndexOf(file.Source[valueStart - 1], Math.Max(valueStart, parsed.End));
        if (valueEnd < 0)
        {
            return null;
        }

        return new AttributePlace(TextSpan.FromBounds(start, valueEnd + 1), TextSpan.FromBounds(valueStart, valueEnd));
    }
}
