using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Reads the <c>style-name</c> and <c>css</c> attributes of a .cshtml file, and its chains.</summary>
internal sealed class CshtmlReader(ViewFile file)
{
    private readonly List<StyleDeclaration> inline = [];
    private readonly List<Composition> compositions = [];
    private readonly List<Finding> findings = [];
    private FileSpan? firstUse;

    public static View Read(ViewFile file) => new CshtmlReader(file).Read();

    private static bool WritesNoElement(string tag) =>
        tag.ToLowerInvariant() is "partial" or "cache" or "distributed-cache" or "environment" or "component";

    private static bool IsListWithoutBrackets(string code) =>
        code.Contains(",")
        && SyntaxFactory.ParseArgumentList($"({code})") is { Arguments.Count: > 1, ContainsDiagnostics: false };

    private View Read()
    {
        EquatableArray<FoundChain> chains = [];
        if (file.MayHaveStyleAttributes || ViewChains.MentionsSx(file))
        {
            var parsed = ParsedView.Of(file);
            chains = ViewChains.InView(file, parsed.Tree);
            foreach (var element in parsed.StyledElements)
            {
                ReadElement(element);
                findings.AddRange(AttributeAreaCode.Check(file, parsed, element));
            }
        }

        var addsTagHelper = ViewImports.AddsTagHelper(file);
        return new View(file.Path, [.. inline], [.. compositions.Distinct()], firstUse, addsTagHelper, [.. findings])
        {
            Chains = chains,
        };
    }

    private void ReadElement(TagHelperIntermediateNode element)
    {
        string? code = null;
        string? css = null;
        foreach (var attribute in element.Children.OfType<TagHelperPropertyIntermediateNode>())
        {
            if (attribute.Source is not { } value)
            {
                continue;
            }

            NoteUse(element.TagName, attribute.AttributeName, value);
            var tokens = attribute.FindDescendantNodes<IntermediateToken>();
            if (attribute.BoundAttribute.Name == RazorParser.StyleName)
            {
                code = ReadStyleName(tokens, value);
            }
            else
            {
                css = ReadCss(tokens, value) ?? css;
            }
        }

        var composes = css is not null || code?.Contains("[") == true;
        if (code is not null && composes)
        {
            var branches = CompositionReader.Branches(SyntaxFactory.ParseExpression(code));
            compositions.Add(new Composition(Container: "", branches, css));
        }
    }

    private void NoteUse(string tag, string attribute, SourceSpan value)
    {
        var start = file.Source.LastIndexOf(attribute, value.AbsoluteIndex, StringComparison.OrdinalIgnoreCase);
        if (start < 0)
        {
            return;
        }

        var name = file.Place(start, attribute.Length);
        firstUse ??= name;
        if (WritesNoElement(tag))
        {
            var message =
                $"<{tag}> writes no element of its own, so it cannot be styled. "
                + "Put the style on an element inside or around it.";
            findings.Add(new Finding(Diagnostics.Misplaced, name, message));
        }
    }

    /// <summary>Gives the attribute's C#.</summary>
    private string ReadStyleName(IReadOnlyList<IntermediateToken> tokens, SourceSpan value)
    {
        var code = string.Concat(tokens.Select(token => token.Content));
        if (IsListWithoutBrackets(code))
        {
            var message = $"Several styles go in square brackets. Write [{code}].";
            findings.Add(new Finding(Diagnostics.Syntax, Place(value), message));
        }

        return code;
    }

    /// <summary>Gives the name of the attribute's style; null if it is empty or wrong.</summary>
    private string? ReadCss(IReadOnlyList<IntermediateToken> tokens, SourceSpan value)
    {
        if (tokens.FirstOrDefault(token => token.IsCSharp) is { } code)
        {
            findings.Add(new Finding(Diagnostics.Misplaced, Place(code.Source ?? value), ExplainCode(code.Content)));
            return null;
        }

        var style = InlineCssReader.Read(file, new TextSpan(value.AbsoluteIndex, value.Length));
        if (style is not null)
        {
            inline.Add(style);
        }

        return style?.Name;
    }

    private static string ExplainCode(string code)
    {
        if (code is "media" or "container" or "supports" or "include" or "layer" or "starting")
        {
            return $"Razor reads '@{code}' as C#. In a view, write '@@{code}'.";
        }

        return "A css attribute is compiled at build time, so it cannot hold a Razor expression. "
            + "Pass the value to a [Css] method: style-name=\"@Styles.Name(value)\".";
    }

    private FileSpan Place(SourceSpan span) => file.Place(span.AbsoluteIndex, span.Length);
}
