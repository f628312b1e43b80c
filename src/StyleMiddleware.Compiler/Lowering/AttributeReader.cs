using System.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static StyleMiddleware.Compiler.Lowering.RazorCode;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Reads the statements that Razor generates for an element's attributes into its start tag.</summary>
internal sealed class AttributeReader(StatementCursor statements, StartTag tag, ViewClass view)
{
    private const string AddHtmlAttribute = $"{Context}.AddHtmlAttribute";

    /// <summary>False if the next attribute cannot be lowered.</summary>
    public bool ReadOne()
    {
        var call = statements.Take();
        return call switch
        {
            { Target: $"{Helper}.StyleName", Value: { IsMissing: false } style } => ReadStyleName(style),
            { Target: $"{Helper}.Css" } => ReadCss(view.AttributeIn(call.Value)?.Value),
            { Target: not null } => false,
            { Method: AddHtmlAttribute, Arguments: [var field] } => ReadLiteral(view.AttributeIn(field.Expression)),
            { Method: "BeginWriteTagHelperAttribute" } => ReadWritten(),
            { Method: "BeginAddHtmlAttributeValues", Arguments.Count: 4 } => ReadConditional(call),
            _ => false,
        };
    }

    private bool ReadStyleName(ExpressionSyntax style) => tag.SetStyle(style) && TakeRecordOfProperty();

    private bool ReadCss(string? css) => css is not null && tag.SetCss(css) && TakeRecordOfProperty();

    // After it sets a tag helper's property, Razor notes the attribute for other tag helpers to see.
    private bool TakeRecordOfProperty() => statements.Take().Method == $"{Context}.AddTagHelperAttribute";

    private bool ReadLiteral(StaticAttribute? attribute) =>
        attribute is not null
        && tag.Add(attribute.Name, Quotes.For(attribute.Name, attribute.ValueStyle), [new Markup(attribute.Value)]);

    // A value that Razor writes piece by piece: one with '@@' in it, or any data- attribute with an expression.
    private bool ReadWritten()
    {
        var value = new List<Step>();
        while (statements.Peek().Method is "Write" or "WriteLiteral" && statements.TakeStatement() is { } write)
        {
            value.Add(RazorCode.Markup(write) is { } html ? new Markup(html) : new Code("\n" + write.ToFullString()));
        }

        if (statements.Take().Method != "EndWriteTagHelperAttribute")
        {
            return false;
        }

        var use = statements.Take();
        if (use.Target == $"{Helper}.Css")
        {
            return ReadCss(Markup.Of(value));
        }

        if (!use.Is(AddHtmlAttribute, 3) || use.Text(0) is not { } name)
        {
            return false;
        }

        return tag.Add(name, Quotes.For(name, use.EnumName(2)), value);
    }

    // A value with an expression, which Razor leaves out for null or false. Plain markup has twins of these calls.
    private bool ReadConditional(RazorCall begin)
    {
        if (begin.Text(1) is not { } name)
        {
            return false;
        }

        var quotes = StartTag.IsClass(name) ? Quotes.None : Quotes.For(name, begin.EnumName(3));
        var count = begin.Arguments[2];
        var code = new StringBuilder(
            $"BeginWriteAttribute({Literal(name)}, {Literal(quotes.Open)}, 0, {Literal(quotes.Close)}, 0, {count});"
        );
        while (statements.Peek().Method == "AddHtmlAttributeValue")
        {
            // A template inside the value could write attributes of its own, and those calls do not nest.
            var arguments = statements.Take().Arguments.FirstOrDefault()?.Parent;
            if (arguments is null || arguments.DescendantNodes().OfType<BlockSyntax>().Any())
            {
                return false;
            }

            code.Append("\nWriteAttributeValue").Append(arguments.ToFullString()).Append(';');
        }

        code.Append("\nEndWriteAttribute();\n");
        return statements.Take().Method == "EndAddHtmlAttributeValues"
            && tag.Add(name, Quotes.None, [new Code(code.ToString())]);
    }
}
