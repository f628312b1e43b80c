using System.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Prints steps as C#, with one write for each run, and collects the fields that this needs.</summary>
internal sealed class ClassWriter(string viewClass)
{
    private readonly List<string> runCreations = [];
    private int variables;

    public bool HasRuns => runCreations.Count > 0;

    // One array, because every member of a class costs each of the SDK's analyzers time.
    public string Fields =>
        "\n#line hidden\n#nullable disable\n"
        + "private object __atomicPage;\n"
        + "private static readonly global::StyleMiddleware.CompilerServices.MarkupRun[] __atomicRuns =\n"
        + $"{{\n{string.Join(",\n", runCreations)}\n}};\n";

    public string NewVariable() => $"__atomic{variables++}";

    public string Print(IEnumerable<ViewAction> steps)
    {
        var code = new StringBuilder();
        var run = new JoinedMarkup();
        void EndRun()
        {
            code.Append(Print(run));
            run = new JoinedMarkup();
        }

        foreach (var step in steps)
        {
            switch (step)
            {
                case Markup markup:
                    run.Add(markup.Html);
                    break;
                case Classes element:
                    if (!run.HasRoomFor(element))
                    {
                        EndRun();
                    }

                    run.Add(element);
                    break;
                case Code statement:
                    EndRun();
                    code.Append(statement.Text);
                    break;
            }
        }

        EndRun();
        return code.ToString();
    }

    /// <summary>The step that gives an element's classes to the tag helpers which will write it.</summary>
    public Code ApplyToElement(Classes element)
    {
        var run = new JoinedMarkup();
        run.Add(element);
        return new($"{FieldFor(run)}.ApplyTo(ref __atomicPage, ViewContext, {element.Style}, {RazorCode.Context});\n");
    }

    private string FieldFor(JoinedMarkup run)
    {
        runCreations.Add(run.Creation(viewClass));
        return $"__atomicRuns[{runCreations.Count - 1}]";
    }

    private string Print(JoinedMarkup run)
    {
        if (run.PlainMarkup is { } html)
        {
            return html.Length == 0 ? "" : $"WriteLiteral({RazorCode.Literal(html)});\n";
        }

        var field = FieldFor(run);
        var varying = run.Varying;
        var style = varying?.Style ?? "null";
        var ownClass = varying?.OwnClassCode is { } variable ? ", " + variable : "";
        var write = $"WriteLiteral({field}.Render(ref __atomicPage, ViewContext, {style}{ownClass}));";
        return "{" + varying?.Evaluation + write + "}\n";
    }
}
