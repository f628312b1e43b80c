using System.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Prints steps as C#, joining each stretch of markup and class attributes into one write, and collects the fields that this needs.</summary>
internal sealed class ClassWriter(string viewClass)
{
    // A run keeps its whole text once for each value of its varying style, so it stays short.
    private const int MostElements = 64;

    private readonly List<string> runs = [];
    private int count;

    // One array, because every member of a class costs each of the SDK's analyzers time.
    public string? Fields =>
        runs.Count == 0
            ? null
            : $"\n#line hidden\n#nullable disable\nprivate object __atomicPage;\nprivate static readonly global::StyleMiddleware.CompilerServices.MarkupRun[] __atomicRuns =\n{{\n{string.Join(",\n", runs)}\n}};\n";

    public string NewName() => $"__atomic{count++}";

    public string Print(IEnumerable<Step> steps)
    {
        var code = new StringBuilder();
        var (markup, elements) = (new List<StringBuilder> { new() }, new List<Classes>());
        void EndRun()
        {
            if (elements.Count > 0)
            {
                code.Append(Run(markup, elements));
            }
            else if (markup[0].Length > 0)
            {
                code.Append($"WriteLiteral({RazorCode.Literal(markup[0].ToString())});\n");
            }

            (markup, elements) = ([new()], []);
        }

        foreach (var step in steps)
        {
            switch (step)
            {
                case Markup { Html: var html }:
                    markup[markup.Count - 1].Append(html);
                    break;
                case Classes element:
                    if (elements.Count == MostElements || (element.Varies && elements.Exists(other => other.Varies)))
                    {
                        EndRun();
                    }

                    elements.Add(element);
                    markup.Add(new());
                    break;
                case Code { Text: var text }:
                    EndRun();
                    code.Append(text);
                    break;
            }
        }

        EndRun();
        return code.ToString();
    }

    private string Run(List<StringBuilder> markup, List<Classes> elements)
    {
        static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
        static string Optional(IEnumerable<string> items) => items.All(item => item == "null") ? "null" : List(items);

        var varying = elements.Find(element => element.Varies);
        runs.Add(
            $"new(typeof({viewClass}), {List(markup.Select(piece => RazorCode.Literal(piece.ToString())))}, {Optional(elements.Select(element => RazorCode.Literal(element.OwnClass)))}, "
                + $"{Optional(elements.Select(element => element.Varies ? "null" : element.Style))}, {Optional(elements.Select(element => RazorCode.Literal(element.Css)))}, {elements.FindIndex(element => element.Varies)})"
        );
        var ownClass = varying?.OwnClassCode is { } variable ? ", " + variable : "";
        return $"{{{varying?.Evaluation}WriteLiteral(__atomicRuns[{runs.Count - 1}].Render(ref __atomicPage, ViewContext, {varying?.Style ?? "null"}{ownClass}));}}\n";
    }
}
