using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Takes our tag helper off an element whose only other one resolves <c>~/</c>. That one cares for no class, so the
/// element can be given a finished <c>class</c> attribute before it runs.
/// </summary>
internal sealed class UrlElement(ViewClass view, Func<StatementSyntax, List<Step>> keep)
{
    private const string UrlHelper = "global::Microsoft.AspNetCore.Mvc.Razor.TagHelpers.UrlResolutionTagHelper";

    // Each statement that stays, and a null for each attribute of ours.
    private readonly List<StatementSyntax?> kept = [];

    private ExpressionSyntax? style;
    private int stylePlace = -1;
    private string? css;
    private string? ownClass;

    /// <summary>The steps for an element; null if it is not of this kind, or needs our tag helper.</summary>
    /// <exception cref="UnknownCodeException">A statement is not one of <see cref="RazorShapes"/>.</exception>
    public List<Step>? Read(List<StatementSyntax> element)
    {
        var others = element.FindAll(ElementStatements.CreatesOtherHelper);
        if (others is not [var other] || !other.ToString().Contains($"<{UrlHelper}>"))
        {
            return null;
        }

        var statements = new StatementCursor(element);
        while (statements.Current is { } statement)
        {
            if (!ReadOne(statements, statement))
            {
                return null;
            }
        }

        return style is null && css is null ? null : Steps();
    }

    private static bool IsOurs(string name) =>
        StartTag.IsClass(name) || name.Equals("data-style", StringComparison.OrdinalIgnoreCase);

    private bool ReadOne(StatementCursor statements, StatementSyntax statement)
    {
        if (statements.TryTake(RazorShapes.CreateHelper) is not null)
        {
            statements.Take(RazorShapes.AddHelper);
            return true;
        }

        if (statements.TryTake(RazorShapes.SetStyleName) is { } setStyle)
        {
            statements.Take(RazorShapes.RecordStyleName);
            stylePlace = kept.Count;
            return SetOnce(ref style, setStyle.Code(0));
        }

        if (statements.TryTake(RazorShapes.SetCssFromField) is { } setCss)
        {
            statements.Take(RazorShapes.RecordField);
            return SetOnce(ref css, view.ReadField(setCss.Name(0), RazorShapes.PropertyField).Text(1));
        }

        statements.Skip();
        if (RazorShapes.AddField.Match(statement) is { } literal)
        {
            return ReadLiteral(statement, view.ReadField(literal.Name(0), RazorShapes.HtmlField));
        }

        kept.Add(statement);
        var computed = RazorShapes.BeginValues.Match(statement) ?? RazorShapes.AddBuffer.Match(statement);
        return computed is null ? !UsesOurHelper(statement) : !IsOurs(computed.Text(0));
    }

    // The first statement holds the element's content, whose uses are those of other elements.
    private bool UsesOurHelper(StatementSyntax statement) =>
        kept.Count > 1 && statement.ToString().Contains(RazorCode.Helper);

    private bool ReadLiteral(StatementSyntax statement, Holes field)
    {
        if (StartTag.IsClass(field.Text(0)))
        {
            return SetOnce(ref ownClass, field.Text(1));
        }

        kept.Add(statement);
        return !IsOurs(field.Text(0));
    }

    private bool SetOnce<T>(ref T? value, T given)
        where T : class
    {
        var isFirst = value is null;
        value = given;
        kept.Add(null);
        return isFirst;
    }

    // The style is evaluated where it was written, and the attribute stands where the last of ours did.
    private List<Step> Steps()
    {
        var variable = style is null ? "null" : view.Writer.NewVariable();
        var classPlace = kept.LastIndexOf(null);
        var steps = new List<Step>();
        for (var i = 0; i < kept.Count; i++)
        {
            steps.AddRange(kept[i] is { } statement ? keep(statement) : []);
            if (i == stylePlace && style is not null)
            {
                steps.Add(new Code(RazorCode.Evaluate(variable, style, view.Chains)));
            }

            if (i == classPlace)
            {
                var classes = new Classes(variable, Evaluation: "", ownClass, OwnClassCode: null, css);
                steps.Add(view.Writer.AddToElement(classes));
            }
        }

        return steps;
    }
}
