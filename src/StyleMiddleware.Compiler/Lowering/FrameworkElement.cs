using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Takes our tag helper off an element whose others are all ASP.NET Core's, and applies the style once those have run.
/// </summary>
internal sealed class FrameworkElement(ViewClass view, Func<StatementSyntax, List<ViewAction>> keep)
{
    private const string UrlHelper = "<global::Microsoft.AspNetCore.Mvc.Razor.TagHelpers.UrlResolutionTagHelper>";
    private const string MvcHelper = "<global::Microsoft.AspNetCore.Mvc.TagHelpers.";

    // The run time finds the place of the class attribute by this record.
    private const string RecordStyleName =
        $"{RazorCode.Context}.AddTagHelperAttribute(\"style-name\", null, default);\n";

    private readonly List<Piece> pieces = [];

    private ExpressionSyntax? style;
    private string? css;

    private enum Role
    {
        Other,
        Style,
        Run,
    }

    /// <summary>The steps for an element; null if it is not of this kind, or needs our tag helper.</summary>
    /// <exception cref="UnknownCodeException">A statement is not one of <see cref="RazorPatterns"/>.</exception>
    public List<ViewAction>? Read(List<StatementSyntax> element)
    {
        var others = element.FindAll(ElementStatements.CreatesOtherHelper).ConvertAll(other => other.ToString());
        var areFrameworks = others.TrueForAll(other => other.Contains(UrlHelper) || other.Contains(MvcHelper));
        if (others.Count == 0 || !areFrameworks)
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

        var isStyled = style is not null || css is not null;
        return isStyled && pieces.Exists(piece => piece.Role == Role.Run) ? Steps() : null;
    }

    private bool ReadOne(StatementCursor statements, StatementSyntax statement)
    {
        if (statements.TryTake(RazorPatterns.CreateHelper) is not null)
        {
            statements.Take(RazorPatterns.AddHelper);
            return true;
        }

        if (statements.TryTake(RazorPatterns.SetStyleName) is { } setStyle)
        {
            statements.Take(RazorPatterns.RecordStyleName);
            return AddOnce(ref style, setStyle.Code(0), new Piece(statement, Role.Style));
        }

        if (statements.TryTake(RazorPatterns.SetCssFromField) is { } setCss)
        {
            var record = statements.Current ?? statement;
            statements.Take(RazorPatterns.RecordField);
            var text = view.ReadField(setCss.Name(0), RazorPatterns.PropertyField).Text(1);
            return AddOnce(ref css, text, new Piece(record, Role.Other));
        }

        statements.Skip();

        // The first statement holds the element's content, whose uses are those of other elements.
        var usesOurHelper = pieces.Count > 0 && statement.ToString().Contains(RazorCode.Helper);
        pieces.Add(new Piece(statement, RazorPatterns.Run.Match(statement) is null ? Role.Other : Role.Run));
        return !usesOurHelper;
    }

    private bool AddOnce<T>(ref T? value, T given, Piece piece)
        where T : class
    {
        var isFirst = value is null;
        value = given;
        pieces.Add(piece);
        return isFirst;
    }

    // The style is evaluated where it was written.
    private List<ViewAction> Steps()
    {
        var variable = style is null ? "null" : view.Writer.NewVariable();
        var evaluation = new Code(style is null ? "" : RazorCode.Evaluate(variable, style, view.Chains));
        var classes = new Classes(variable, Evaluation: "", OwnClass: null, OwnClassCode: null, css);

        var steps = new List<ViewAction>();
        foreach (var piece in pieces)
        {
            steps.AddRange(piece.Role == Role.Style ? [evaluation, new Code(RecordStyleName)] : keep(piece.Statement));
            steps.AddRange(piece.Role == Role.Run ? [view.Writer.ApplyToElement(classes)] : []);
        }

        return steps;
    }

    private sealed record Piece(StatementSyntax Statement, Role Role);
}
