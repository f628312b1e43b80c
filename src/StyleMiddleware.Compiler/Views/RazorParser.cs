using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Finds a view's elements that have <c>style-name</c> or <c>css</c>, with the last public parser.</summary>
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
    private static readonly TagHelperDescriptor[] Helpers = [DescribeTagHelper()];
    private static readonly RazorProjectEngine Engine = RazorProjectEngine.Create(
        RazorConfiguration.Default,
        new NoFiles(),
        Configure
    );

    public static IReadOnlyList<TagHelperIntermediateNode> StyledElements(string view)
    {
        var source = RazorSourceDocument.Create(MaskRawStrings(view), "View.cshtml");
        var document = Engine.Process(source, FileKinds.Legacy, Imports, Helpers);
        return document.GetDocumentIntermediateNode().FindDescendantNodes<TagHelperIntermediateNode>();
    }

    private static void Configure(RazorProjectEngineBuilder builder)
    {
        SectionDirective.Register(builder);

        // The intermediate tree is all that is wanted; the later phases turn it into C#.
        var laterPhases = builder.Phases.SkipWhile(phase => phase is not IRazorIntermediateNodeLoweringPhase).Skip(1);
        foreach (var phase in laterPhases.ToList())
        {
            builder.Phases.Remove(phase);
        }
    }

    // This parser is older than raw strings. An empty string padded to the same size keeps every position.
    private static string MaskRawStrings(string view) =>
        view.Contains("\"\"\"") ? RawString.Replace(view, raw => "\"\"" + Blank(raw.Value.Substring(2))) : view;

    private static string Blank(string text) => new([.. text.Select(c => c is '\r' or '\n' ? c : ' ')]);

    private static TagHelperDescriptor DescribeTagHelper()
    {
        var helper = TagHelperDescriptorBuilder.Create("StyleMiddleware.TagHelpers.StyleTagHelper", "StyleMiddleware");
        helper.SetTypeName(helper.Name);
        DescribeAttribute(helper, StyleName, "StyleMiddleware.StyleSet");
        DescribeAttribute(helper, Css, "System.String");
        return helper.Build();
    }

    private static void DescribeAttribute(TagHelperDescriptorBuilder helper, string name, string type)
    {
        helper.TagMatchingRule(rule =>
        {
            rule.TagName = "*";
            rule.Attribute(attribute => attribute.Name = name);

            // Only start tags matter here, so none has to be matched with an end tag.
            rule.TagStructure = TagStructure.WithoutEndTag;
        });
        helper.BindAttribute(attribute =>
        {
            attribute.Name = name;
            attribute.TypeName = type;
            attribute.SetPropertyName(name.Replace("-", ""));
        });
    }

    private sealed class NoFiles : RazorProjectFileSystem
    {
        public override IEnumerable<RazorProjectItem> EnumerateItems(string basePath) => [];

        public override RazorProjectItem GetItem(string path) => throw new NotSupportedException();

        public override RazorProjectItem GetItem(string path, string fileKind) => throw new NotSupportedException();
    }
}
