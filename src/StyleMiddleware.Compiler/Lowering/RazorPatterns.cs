using static StyleMiddleware.Compiler.Lowering.CodePattern;
using static StyleMiddleware.Compiler.Lowering.RazorCode;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>All the code that Razor is known to generate for an element with our tag helper.</summary>
internal static class RazorPatterns
{
    private const string TagHelpers = "global::Microsoft.AspNetCore.Razor.TagHelpers";
    private const string ValueStyle = $"{TagHelpers}.HtmlAttributeValueStyle.NAME";
    private const string HtmlString = "global::Microsoft.AspNetCore.Html.HtmlString";
    private const string Buffer = "__tagHelperStringValueBuffer";

    public static readonly CodePattern WriteLiteral = Statement("WriteLiteral(TEXT);");

    // The start of an element: its tag, its mode, an id and its content.
    public static readonly CodePattern Begin = Statement(
        $"{Context} = {BeginElement}(TEXT, {TagHelpers}.TagMode.NAME, TEXT, async() => BLOCK);"
    );
    public static readonly CodePattern CreateHelper = Statement($"{Helper} = CreateTagHelper<{HelperType}>();");
    public static readonly CodePattern AddHelper = Statement($"{Context}.Add({Helper});");

    // After it sets a tag helper's property, Razor records the attribute for other tag helpers to see.
    public static readonly CodePattern SetStyleName = Statement($"{Helper}.StyleName = CODE;");
    public static readonly CodePattern RecordStyleName = Statement(
        $"{Context}.AddTagHelperAttribute(TEXT, {Helper}.StyleName, {ValueStyle});"
    );

    // A literal attribute, in a static field.
    public static readonly CodePattern HtmlField = Expression(
        $"new {TagHelpers}.TagHelperAttribute(TEXT, new {HtmlString}(TEXT), {ValueStyle})"
    );
    public static readonly CodePattern PropertyField = Expression(
        $"new {TagHelpers}.TagHelperAttribute(TEXT, TEXT, {ValueStyle})"
    );
    public static readonly CodePattern AddField = Statement($"{Context}.AddHtmlAttribute(NAME);");
    public static readonly CodePattern SetCssFromField = Statement($"{Helper}.Css = (string)NAME.Value;");
    public static readonly CodePattern RecordField = Statement($"{Context}.AddTagHelperAttribute(NAME);");

    // A value that is written to a buffer: one with '@@' in it, none at all, or a data- attribute's expression.
    public static readonly CodePattern BeginBuffer = Statement("BeginWriteTagHelperAttribute();");
    public static readonly CodePattern Write = Statement("Write(CODE);");
    public static readonly CodePattern WriteRaw = Statement("WriteLiteral(CODE);");
    public static readonly CodePattern WriteValue = Statement(
        "WriteAttributeValue(TEXT, NUMBER, CODE, NUMBER, NUMBER, CODE);"
    );
    public static readonly CodePattern EndBuffer = Statement($"{Buffer} = EndWriteTagHelperAttribute();");
    public static readonly CodePattern AddBuffer = Statement(
        $"{Context}.AddHtmlAttribute(TEXT, Html.Raw({Buffer}), {ValueStyle});"
    );
    public static readonly CodePattern SetCssFromBuffer = Statement($"{Helper}.Css = {Buffer};");
    public static readonly CodePattern RecordCss = Statement(
        $"{Context}.AddTagHelperAttribute(TEXT, {Helper}.Css, {ValueStyle});"
    );

    // A value with an expression, whose attribute is left out for null or false.
    public static readonly CodePattern BeginValues = Statement(
        $"BeginAddHtmlAttributeValues({Context}, TEXT, NUMBER, {ValueStyle});"
    );
    public static readonly CodePattern AddValue = Statement(
        "AddHtmlAttributeValue(TEXT, NUMBER, CODE, NUMBER, NUMBER, CODE);"
    );
    public static readonly CodePattern EndValues = Statement($"EndAddHtmlAttributeValues({Context});");

    // The end of an element.
    public static readonly CodePattern Run = Statement($"await __tagHelperRunner.RunAsync({Context});");
    public static readonly CodePattern SetContent = Statement(
        $"if (!{Context}.Output.IsContentModified) {{ await {Context}.SetOutputContentAsync(); }}"
    );
    public static readonly CodePattern WriteOutput = Statement($"Write({Context}.Output);");
    public static readonly CodePattern End = Statement($"{Context} = {EndElement}();");
}
