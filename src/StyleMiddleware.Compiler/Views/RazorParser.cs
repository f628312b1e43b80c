using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Parses a view, with the last Razor parser that is public.</summary>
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
    private static readonly TagHelperDescriptor[] CatchAll = [DescribeCatchAll()];
    private static readonly RazorProjectEngine Engine = RazorProjectEngine.Create(
        RazorConfiguration.Default,
        new NoFiles(),
        Configure
    );

    /// <summary>Makes a tag helper node of each element that has one of our attributes.</summary>
    public static RazorCodeDocument ParseView(string text) =>
        Engine.Process(Document(text, "View.cshtml"), FileKinds.Legacy, Imports, Helpers);

    /// <summary>Makes a tag helper node of every element, so that Razor checks the attributes of each.</summary>
    public static RazorCodeDocument ParseEveryTag(string text) =>
        Engine.Process(Document(text, "View.cshtml"), FileKinds.Legacy, Imports, CatchAll);

    public static RazorCodeDocument ParseComponent(string text) =>
        Engine.Process(Document(text, "View.razor"), FileKinds.Component, [], []);

    private static RazorSourceDocument Document(string text, string name) =>
        RazorSourceDocument.Create(MaskRawStrings(text), name);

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

    private static TagHelperDescriptor DescribeCatchAll()
    {
        var helper = TagHelperDescriptorBuilder.Create("Any", "StyleMiddleware");
        helper.SetTypeName(helper.Name);
        helper.TagMatchingRule(MatchAnyStartTag);
        return helper.Build();
    }

    // Only start tags matter here, so none has to be matched with an end tag.
    private static void MatchAnyStartTag(TagMatchingRuleDescriptorBuilder rule)
    {
        rule.TagName = "*";
        rule.TagStructure = TagStructure.WithoutEndTag;
    }

    private static void DescribeAttribute(TagHelperDescriptorBuilder helper, string name, string type)
    {
        helper.TagMatchingRule(rule =>
        {
            MatchAnyStartTag(rule);
            rule.Attribute(attribute => attribute.Name = name);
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
