using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Lowering;

/// <param name="StartTag">The steps that write the start tag.</param>
/// <param name="Body">The code between the tags.</param>
/// <param name="EndTag">The end tag; empty for a void or self-closed element.</param>
/// <param name="End">The index of the last of its statements.</param>
internal sealed record Element(List<Step> StartTag, BlockSyntax Body, string EndTag, int End);

/// <summary>A literal attribute, which Razor keeps in a static field.</summary>
internal sealed record StaticAttribute(string Name, string Value, string Style);

/// <summary>
/// Reads the statements that Razor generates for an element whose only tag helper is ours, and gives the writes that
/// produce the same bytes. Any statement that it does not know makes it give up, and the tag helper stays.
/// </summary>
internal sealed class ElementReader(
    IReadOnlyDictionary<string, StaticAttribute> fields,
    SyntaxList<StatementSyntax> statements,
    int start,
    ClassWriter locals,
    ConstantStyles constants
)
{
    public const string HelperField = "__StyleMiddleware_TagHelpers_StyleTagHelper";

    private const string Context = "__tagHelperExecutionContext";

    private readonly List<Step> steps = [];
    private int index = start;
    private ExpressionSyntax? style;
    private int stylePlace;
    private int classPlace;
    private (string? Html, string? Code)? ownClass;
    private string? css;

    public Element? Read(string? scope)
    {
        if (
            Next() is not ("__tagHelperScopeManager.Begin", { Count: 4 } begin, Context)
            || RazorCode.Text(begin[0]) is not { } tag
            || begin[3].Expression is not LambdaExpressionSyntax { Block: { } body }
            || Next().Target != HelperField
            || Next().Name != $"{Context}.Add"
        )
        {
            return null;
        }

        steps.Add(new Markup($"<{tag}{(scope is not null && CssIsolation.AppliesTo(tag) ? " " + scope : "")}"));
        while (Peek().Name != "__tagHelperRunner.RunAsync")
        {
            if (!ReadAttribute())
            {
                return null;
            }
        }

        index++;
        if (
            index >= statements.Count
            || statements[index++] is not IfStatementSyntax
            || Next().Name != "Write"
            || Next().Name != "__tagHelperScopeManager.End"
        )
        {
            return null;
        }

        AddClasses();
        var mode = RazorCode.EnumName(begin[1]);
        steps.Add(new Markup(mode == "SelfClosing" ? " />" : ">"));
        return new Element(steps, body, mode == "StartTagAndEndTag" ? $"</{tag}>" : "", index - 1);
    }

    private static bool IsClass(string name) => name.Equals("class", StringComparison.OrdinalIgnoreCase);

    private static (string Open, string Close) Quotes(string name, string? valueStyle) =>
        valueStyle switch
        {
            "Minimized" => ($" {name}", ""),
            "SingleQuotes" => ($" {name}='", "'"),
            "NoQuotes" => ($" {name}=", ""),
            _ => ($" {name}=\"", "\""),
        };

    private (string Name, SeparatedSyntaxList<ArgumentSyntax> Arguments, string? Target) Peek() =>
        index < statements.Count ? RazorCode.Call(statements[index]) : ("", default, null);

    private (string Name, SeparatedSyntaxList<ArgumentSyntax> Arguments, string? Target) Next()
    {
        var call = Peek();
        index++;
        return call;
    }

    private StaticAttribute? Field(ExpressionSyntax expression) =>
        expression.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().FirstOrDefault() is { } name
        && fields.TryGetValue(name.Identifier.Text, out var field)
            ? field
            : null;

    private bool ReadAttribute()
    {
        var assigned =
            index < statements.Count
                ? ((statements[index] as ExpressionStatementSyntax)?.Expression as AssignmentExpressionSyntax)?.Right
                : null;
        switch (Next())
        {
            case (_, _, $"{HelperField}.StyleName") when style is null && assigned is { IsMissing: false }:
                (style, stylePlace, classPlace) = (assigned, steps.Count, steps.Count);
                return Next().Name == $"{Context}.AddTagHelperAttribute";
            case (_, _, $"{HelperField}.Css") when assigned is not null && Field(assigned) is { } literal:
                return SetCss(literal.Value);
            case ($"{Context}.AddHtmlAttribute", { Count: 1 } arguments, null)
                when Field(arguments[0].Expression) is { } attribute:
                return Add(attribute.Name, attribute.Style, [new Markup(attribute.Value)]);
            case ("BeginWriteTagHelperAttribute", _, null):
                return ReadWritten();
            case ("BeginAddHtmlAttributeValues", { Count: 4 } arguments, null)
                when RazorCode.Text(arguments[1]) is { } name:
                return ReadConditional(name, arguments[2].ToString(), RazorCode.EnumName(arguments[3]));
            default:
                return false;
        }
    }

    private bool SetCss(string text)
    {
        var isFirst = css is null;
        (css, classPlace) = (text, steps.Count);
        return isFirst && Next().Name == $"{Context}.AddTagHelperAttribute";
    }

    // A value that Razor writes piece by piece: one with '@@' in it, or any data- attribute with an expression.
    private bool ReadWritten()
    {
        var value = new List<Step>();
        while (Peek().Name is "Write" or "WriteLiteral")
        {
            var statement = statements[index++];
            value.Add(
                RazorCode.Markup(statement) is { } html ? new Markup(html) : new Code("\n" + statement.ToFullString())
            );
        }

        return Next().Name == "EndWriteTagHelperAttribute"
            && Next() switch
            {
                (_, _, $"{HelperField}.Css") => value.TrueForAll(step => step is Markup)
                    && SetCss(string.Concat(value.OfType<Markup>().Select(step => step.Html))),
                ($"{Context}.AddHtmlAttribute", { Count: 3 } arguments, null) => RazorCode.Text(arguments[0])
                    is { } name
                    && Add(name, RazorCode.EnumName(arguments[2]), value),
                _ => false,
            };
    }

    // A value with an expression, which Razor leaves out for null or false. Plain markup has twins of these calls.
    private bool ReadConditional(string name, string count, string? valueStyle)
    {
        var (open, close) = IsClass(name) ? ("", "") : Quotes(name, valueStyle);
        var code =
            $"BeginWriteAttribute({RazorCode.Literal(name)}, {RazorCode.Literal(open)}, 0, {RazorCode.Literal(close)}, 0, {count});";
        while (
            Peek().Name == "AddHtmlAttributeValue"
            && statements[index] is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
        )
        {
            // A template inside the value could write attributes of its own, and those calls do not nest.
            if (call.ArgumentList.DescendantNodes().OfType<BlockSyntax>().Any())
            {
                return false;
            }

            code += $"\nWriteAttributeValue{call.ArgumentList.ToFullString()};";
            index++;
        }

        List<Step> value = [new Code(code + "\nEndWriteAttribute();\n")];
        return Next().Name == "EndAddHtmlAttributeValues" && Add(name, valueStyle, value, isQuoted: true);
    }

    private bool Add(string name, string? valueStyle, List<Step> value, bool isQuoted = false)
    {
        if (!IsClass(name))
        {
            var (open, close) = isQuoted ? ("", "") : Quotes(name, valueStyle);
            steps.AddRange([new Markup(open), .. value, new Markup(close)]);

            // The tag helper leaves an element's own data-style alone.
            return !name.Equals("data-style", StringComparison.OrdinalIgnoreCase);
        }

        if (ownClass is not null)
        {
            return false;
        }

        if (value.TrueForAll(step => step is Markup))
        {
            ownClass = (string.Concat(value.OfType<Markup>().Select(step => step.Html)), null);
        }
        else
        {
            ownClass = (null, locals.NewName());
            steps.AddRange([
                new Code("BeginWriteTagHelperAttribute();\n"),
                .. value,
                new Code($"string {ownClass.Value.Code} = EndWriteTagHelperAttribute();\n"),
            ]);
        }

        classPlace = steps.Count;
        return true;
    }

    private void AddClasses()
    {
        var (code, evaluation) = (style is null ? "null" : constants.Text(style), (string?)null);
        if (code is null && style is not null)
        {
            evaluation = RazorCode.Evaluate(code = locals.NewName(), style);

            // The style is evaluated where it was written, even if its class attribute comes after other expressions;
            // and a variable that it declares stays in scope.
            if (
                steps.Skip(stylePlace).Take(classPlace - stylePlace).Any(step => step is Code)
                || style.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any()
            )
            {
                steps.Insert(stylePlace, new Code(evaluation));
                (evaluation, classPlace) = ("", classPlace + 1);
            }
        }

        steps.Insert(classPlace, new Classes(code ?? "null", evaluation, ownClass?.Html, ownClass?.Code, css));
    }
}
