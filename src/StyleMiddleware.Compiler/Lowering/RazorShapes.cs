using static StyleMiddleware.Compiler.Lowering.RazorCode;
using static StyleMiddleware.Compiler.Lowering.Shape;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>All the code that Razor is known to generate for an element with our tag helper.</summary>
internal static class RazorShapes
{
    private const string TagHelpers = "global::Microsoft.AspNetCore.Razor.TagHelpers";
    private const string ValueStyle = $"{TagHelpers}.HtmlAttributeValueStyle.NAME";
    private const string HtmlString = "global::Microsoft.AspNetCore.Html.HtmlString";
    private const string Buffer = "__tagHelperStringValueBuffer";

    public static readonly Shape WriteLiteral = Statement("WriteLiteral(TEXT);");

    // The start of an element: its tag, its mode, an id and its content.
    public static readonly Shape Begin = Statement(
        $"{Context} = {BeginElement}(TEXT, {TagHelpers}.TagMode.NAME, TEXT, async() => BLOCK);"
    );
    public static readonly Shape CreateHelper = Statement($"{Helper} = CreateTagHelper<{HelperType}>();");
    public static readonly Shape AddHelper = Statement($"{Context}.Add({Helper});");

    // After it sets a tag helper's property, Razor records the attribute for other tag helpers to see.
    public static readonly Shape SetStyleName = Statement($"{Helper}.StyleName = CODE;");
    public static readonly Shape RecordStyleName = Statement(
        $"{Context}.AddTagHelperAttribute(TEXT, {Helper}.StyleName, {ValueStyle});"
    );

    // A literal attribute, in a static field.
    public static readonly Shape HtmlField = Expression(
        $"new {TagHelpers}.TagHelperAttribute(TEXT, new {HtmlString}(TEXT), {ValueStyle})"
    );
    public static readonly Shape PropertyField = Expression(
        $"new {TagHelpers}.TagHelperAttribute(TEXT, TEXT, {ValueStyle})"
    );
    public static readonly Shape AddField = Statement($"{Context}.AddHtmlAttribute(NAME);");
    public static readonly Shape SetCssFromField = Statement($"{Helper}.Css = (string)NAME.Value;");
    public static readonly Shape RecordField = Statement($"{Context}.AddTagHelperAttribute(NAME);");

    // A value that is written to a buffer: one with '@@' in it, none at all, or a data- attribute's expression.
    public static readonly Shape BeginBuffer = Statement("BeginWriteTagHelperAttribute();");
    public static readonly Shape Write = Statement("Write(CODE);");
    public static readonly Shape WriteRaw = Statement("WriteLiteral(CODE);");
    public static readonly Shape WriteValue = Statement(
        "WriteAttributeValue(TEXT, NUMBER, CODE, NUMBER, NUMBER, CODE);"
    );
    public static readonly Shape EndBuffer = Statement($"{Buffer} = EndWriteTagHelperAttribute();");
    public static readonly Shape AddBuffer = Statement(
        $"{Context}.AddHtmlAttribute(TEXT, Html.Raw({Buffer}), {ValueStyle});"
    );
    public static readonly Shape SetCssFromBuffer = Statement($"{Helper}.Css = {Buffer};");
    public static readonly Shape RecordCss = Statement(
        $"{Context}.AddTagHelperAttribute(TEXT, {Helper}.Css, {ValueStyle});"
    );

    // A value with an expression, whose attribute is left out for null or false.
    public static readonly Shape BeginValues = Statement(
        $"BeginAddHtmlAttributeValues({Context}, TEXT, NUMBER, {ValueStyle});"
    );
    public static readonly Shape AddValue = Statement(
        "AddHtmlAttributeValue(TEXT, NUMBER, CODE, NUMBER, NUMBER, CODE);"
    );
    public static readonly Shape EndValues = Statement($"EndAddHtmlAttributeValues({Context});");

    // The end of an element.
    public static readonly Shape Run = Statement($"await __tagHelperRunner.RunAsync({Context});");
    public static readonly Shape SetContent = Statement(
        $"if (!{Context}.Output.IsContentModified) {{ await {Context}.SetOutputContentAsync(); }}"
    );
    public static readonly Shape WriteOutput = Statement($"Write({Context}.Output);");
    public static readonly Shape End = Statement($"{Context} = {EndElement}();");
}
