using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Finds the elements of a view that have <c>style-name</c> or <c>css</c>, with the last public Razor parser.</summary>
internal static class RazorParser
{
    public const string StyleName = "style-name";
    public const string Css = "css";

    private static readonly Regex RawString = new(
        "(?<![\"=])\\$*(?<quotes>\"{3,})(?!\")(?s:.+?)\\k<quotes>",
        RegexOptions.CultureInvariant
    );
    private static readonly RazorSourceDocument[] Imports =
    [
        RazorSourceDocument.Create("@addTagHelper *, StyleMiddleware", "_ViewImports.cshtml"),
    ];
    private static readonly TagHelperDescriptor[] Helpers = [Describe()];

    private static readonly RazorProjectEngine Engine = RazorProjectEngine.Create(
        RazorConfiguration.Default,
        new NoFiles(),
        builder =>
        {
            SectionDirective.Register(builder);

            // The intermediate tree is all that is wanted; the later phases turn it into C#.
            foreach (
                var phase in builder
                    .Phases.SkipWhile(phase => phase is not IRazorIntermediateNodeLoweringPhase)
                    .Skip(1)
                    .ToList()
            )
            {
                builder.Phases.Remove(phase);
            }
        }
    );

    public static IReadOnlyList<TagHelperIntermediateNode> StyledElements(string view) =>
        Engine
            .Process(
                RazorSourceDocument.Create(MaskRawStrings(view), "View.cshtml"),
                FileKinds.Legacy,
                Imports,
                Helpers
            )
            .GetDocumentIntermediateNode()
            .FindDescendantNodes<TagHelperIntermediateNode>();

    // This parser is older than raw strings. An empty string padded to the same size keeps every position.
    private static string MaskRawStrings(string view) =>
        !view.Contains("\"\"\"")
            ? view
            : RawString.Replace(view, match =>
                "\"\"" + new string([.. match.Value.Skip(2).Select(c => c is '\r' or '\n' ? c : ' ')])
            );

    private static TagHelperDescriptor Describe()
    {
        var helper = TagHelperDescriptorBuilder.Create("StyleMiddleware.TagHelpers.StyleTagHelper", "StyleMiddleware");
        helper.SetTypeName(helper.Name);
        foreach (var (name, type) in new[] { (StyleName, "StyleMiddleware.StyleSet"), (Css, "System.String") })
        {
            helper.TagMatchingRule(rule =>
            {
                // Only start tags matter here, so none has to be matched with an end tag.
                (rule.TagName, rule.TagStructure) = ("*", TagStructure.WithoutEndTag);
                rule.Attribute(attribute => attribute.Name = name);
            });
            helper.BindAttribute(attribute =>
            {
                (attribute.Name, attribute.TypeName) = (name, type);
                attribute.SetPropertyName(name.Replace("-", ""));
            });
        }

        return helper.Build();
    }

    private sealed class NoFiles : RazorProjectFileSystem
    {
        public override IEnumerable<RazorProjectItem> EnumerateItems(string basePath) => [];

        public override RazorProjectItem GetItem(string path) => throw new NotSupportedException();

        public override RazorProjectItem GetItem(string path, string fileKind) => throw new NotSupportedException();
    }
}
