using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Contracts;

/// <summary>
/// Holds a view's <c>css</c> attributes to the contracts of styled elements. Razor's C# says which kinds of element
/// have one, but not where, so they are looked up in the view.
/// </summary>
internal static class InlineCssContracts
{
    public static IEnumerable<Finding> Check(
        IOperation assignment,
        AnalyzerOptions options,
        CancellationToken cancellation
    )
    {
        if (
            assignment
                is not ISimpleAssignmentOperation
                {
                    Target: IPropertyReferenceOperation { Property.Name: "Css" } target
                }
            || ContractUses.OfElement(target) is not { } contract
            || target.Instance?.Type is not { } helper
            || !IsFirstFor(target.Syntax)
        )
        {
            return [];
        }

        var path = GeneratedCode.Key(GeneratedCode.ViewOf(target.Syntax.SyntaxTree) ?? "");
        return from file in options.AdditionalFiles
            where GeneratedCode.Key(file.Path) == path
            let view = new ViewFile(file.Path, file.GetText(cancellation) ?? SourceText.From(""))
            let tags = WrittenTags.In(view).ToList()
            from style in ViewReader.Read(file, cancellation).Inline
            let place = style.Css.Locate(new(0, style.Css.Text.Length))
            where tags.Exists(tag => tag.Place.Contains(place.Span) && Targets(helper, tag))
            let message = contract.Check("This css", StyleProperties.In(style.Css))
            where message is not null
            select new Finding(Diagnostics.NotAllowed, place, message);
    }

    // One look at the view finds all elements of a kind.
    private static bool IsFirstFor(SyntaxNode target) =>
        target
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .First(assignment => assignment.Left.IsEquivalentTo(target, topLevel: false))
            .Left == target;

    private static bool Targets(ITypeSymbol helper, WrittenTag tag)
    {
        var rules = helper
            .GetAttributes()
            .Where(attribute => attribute.AttributeClass?.Name == "HtmlTargetElementAttribute")
            .ToList();
        if (rules.Count == 0)
        {
            return HasName(tag, Identifiers.KeywordOf(Regex.Replace(helper.Name, "TagHelper$", "")));
        }

        return rules.Exists(rule =>
        {
            var required =
                rule.NamedArguments.FirstOrDefault(named => named.Key == "Attributes").Value.Value as string ?? "";
            return HasName(tag, rule.ConstructorArguments.FirstOrDefault().Value as string ?? "*")
                && required
                    .Split([','], StringSplitOptions.RemoveEmptyEntries)
                    .All(selector => HasAttribute(tag, selector));
        });
    }

    private static bool HasName(WrittenTag tag, string name) =>
        name == "*" || tag.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    // 'tone', 'tone-*' or '[tone=danger]'.
    private static bool HasAttribute(WrittenTag tag, string selector) =>
        Regex.IsMatch(
            tag.Text,
            $@"\s{Regex.Match(selector, @"[\w-]+").Value}{(selector.Contains('*') ? "" : @"[\s=/>]")}",
            ViewFile.AnyCase
        );
}
