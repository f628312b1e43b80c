using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>
/// Explains Razor's error RZ1031 for C# among the attributes of a styled element, as in <c>@(on ? "checked" : "")</c>.
/// That error speaks of a tag helper, which the user may not know that the element has.
/// </summary>
internal static class AttributeAreaCode
{
    private const string Problem =
        "Razor allows no C# between the attributes of an element that has style-name or css.";

    private const string OtherWay = "Or apply the style with class=\"@Styles.Name\", which needs no tag helper.";

    // checked, checked=checked or checked="checked". Razor would write a bool into a data- or aria- attribute's value.
    private static readonly Regex BooleanAttribute = new(
        @"^(?<name>[a-z]+)(=(?<quote>[""']?)(\k<name>)?\k<quote>)?$",
        ViewFile.AnyCase
    );

    public static IEnumerable<Finding> Check(ViewFile file, ParsedView parsed, TagHelperIntermediateNode element)
    {
        if (element.Source is not { } source)
        {
            return [];
        }

        var startTag = new TextSpan(source.AbsoluteIndex, source.Length);
        var between = parsed.CodeAmongAttributes.Where(startTag.Contains);
        var inNames = element
            .Children.OfType<TagHelperHtmlAttributeIntermediateNode>()
            .Select(attribute => CodeInName(file, startTag, attribute.AttributeName))
            .OfType<TextSpan>();
        return between.Concat(inNames).Select(code => Report(file, code));
    }

    // Our parser takes data-@(name) for a name, and the SDK's does not.
    private static TextSpan? CodeInName(ViewFile file, TextSpan startTag, string name)
    {
        var inName = name.IndexOf("@(", StringComparison.Ordinal);
        if (inName < 0 || name.Contains("@@("))
        {
            return null;
        }

        var start = file.Source.IndexOf(name, startTag.Start, startTag.Length, StringComparison.Ordinal);
        return start < 0 ? null : TextSpan.FromBounds(start + inName, start + name.Length);
    }

    private static Finding Report(ViewFile file, TextSpan span)
    {
        var code = SyntaxFactory.ParseExpression(file.Text.ToString(span).TrimStart('@'));
        var after = span.End < file.Source.Length ? file.Source[span.End] : ' ';
        var isPartOfName = !IsNameBoundary(file.Source[span.Start - 1]) || !IsNameBoundary(after);
        var attribute = isPartOfName ? null : AsAttribute(code);
        var advice = attribute is null
            ? "Put the C# in an attribute's value, as in checked=\"@on\""
            : $"Write {attribute}";
        var message = $"{Problem} {advice}: Razor leaves an attribute out for false or null. {OtherWay}";

        // In <input type="radio"@(…)> the space was in the string.
        var space = char.IsWhiteSpace(file.Source[span.Start - 1]) ? "" : " ";
        return new Finding(
            Diagnostics.Misplaced,
            file.Place(span),
            message,
            attribute is null ? null : space + attribute
        );
    }

    private static bool IsNameBoundary(char c) => char.IsWhiteSpace(c) || c is '"' or '\'' or '/' or '>';

    /// <summary><c>checked="@on"</c> for <c>on ? "checked" : ""</c>; null for code that does anything else.</summary>
    private static string? AsAttribute(ExpressionSyntax code)
    {
        if (code.WithoutParentheses() is not ConditionalExpressionSyntax choice || code.ContainsDiagnostics)
        {
            return null;
        }

        var condition = choice.Condition.WithoutParentheses();
        if (choice.WhenFalse.IsNothing() && NameIn(choice.WhenTrue) is { } name)
        {
            return $"{name}=\"{RazorSyntax.Embed(condition.ToString())}\"";
        }

        if (choice.WhenTrue.IsNothing() && NameIn(choice.WhenFalse) is { } otherwise)
        {
            var operand = RazorSyntax.IsImplicit(condition) ? condition.ToString() : $"({condition})";
            return $"{otherwise}=\"@(!{operand})\"";
        }

        return null;
    }

    private static string? NameIn(ExpressionSyntax text)
    {
        var written = (text as LiteralExpressionSyntax)?.Token.Value as string;
        var attribute = BooleanAttribute.Match(written?.Trim() ?? "");
        return attribute.Success ? attribute.Groups["name"].Value : null;
    }
}
