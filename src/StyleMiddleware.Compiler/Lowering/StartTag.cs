using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Collects an element's attributes, and gives the steps that write them as the tag helper would. A method that gives
/// false has met something that only the tag helper can do.
/// </summary>
internal sealed class StartTag
{
    private readonly List<ViewAction> steps = [];
    private readonly ViewClass view;

    private ExpressionSyntax? style;
    private string? css;
    private string? ownClass;
    private string? ownClassVariable;

    // Indexes into the steps: where style-name was written, and where the class attribute goes.
    private int stylePlace;
    private int classPlace;

    public StartTag(string tag, ViewClass view)
    {
        this.view = view;
        var isScoped = view.Scope is not null && CssIsolation.AppliesTo(tag);
        steps.Add(new Markup(isScoped ? $"<{tag} {view.Scope}" : $"<{tag}"));
    }

    public static bool IsClass(string name) => name.Equals("class", StringComparison.OrdinalIgnoreCase);

    public bool SetStyle(ExpressionSyntax expression)
    {
        var isFirst = style is null;
        style = expression;
        stylePlace = steps.Count;
        classPlace = steps.Count;
        return isFirst;
    }

    public bool SetCss(string text)
    {
        var isFirst = css is null;
        css = text;
        classPlace = steps.Count;
        return isFirst;
    }

    public bool Add(string name, Quotes quotes, List<ViewAction> value)
    {
        if (IsClass(name))
        {
            return SetOwnClass(value);
        }

        steps.AddRange([new Markup(quotes.Open), .. value, new Markup(quotes.Close)]);

        // The tag helper leaves an element's own data-style alone.
        return !name.Equals("data-style", StringComparison.OrdinalIgnoreCase);
    }

    public List<ViewAction> Close(string ending)
    {
        AddClasses();
        steps.Add(new Markup(ending));
        return steps;
    }

    private bool SetOwnClass(List<ViewAction> value)
    {
        if (ownClass is not null || ownClassVariable is not null)
        {
            return false;
        }

        ownClass = Markup.Of(value);
        if (ownClass is null)
        {
            ownClassVariable = view.Writer.NewVariable();
            steps.Add(new Code("BeginWriteTagHelperAttribute();\n"));
            steps.AddRange(value);
            steps.Add(new Code($"string {ownClassVariable} = EndWriteTagHelperAttribute();\n"));
        }

        classPlace = steps.Count;
        return true;
    }

    private void AddClasses()
    {
        var classes = new Classes(Style: "null", Evaluation: null, ownClass, ownClassVariable, css);
        if (style is null)
        {
            steps.Insert(classPlace, classes);
            return;
        }

        if (view.Constants.Text(style) is { } constant)
        {
            steps.Insert(classPlace, classes with { Style = constant });
            return;
        }

        var variable = view.Writer.NewVariable();
        var evaluation = RazorCode.Evaluate(variable, style, view.Chains);
        if (CanWaitForClass(style))
        {
            steps.Insert(classPlace, classes with { Style = variable, Evaluation = evaluation });
            return;
        }

        steps.Insert(classPlace, classes with { Style = variable, Evaluation = "" });
        steps.Insert(stylePlace, new Code(evaluation));
    }

    // Expressions must run in the order in which they were written, and a variable that one declares stays in scope.
    private bool CanWaitForClass(ExpressionSyntax expression)
    {
        var hasCodeBetween = steps.Take(classPlace).Skip(stylePlace).Any(step => step is Code);
        var declaresVariable = expression.DescendantNodes().OfType<SingleVariableDesignationSyntax>().Any();
        return !hasCodeBetween && !declaresVariable;
    }
}
