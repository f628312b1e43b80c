using System.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Prints steps as C#, joining each stretch of markup and class attributes into one write, and collects the fields that this needs.</summary>
internal sealed class ClassWriter(string viewClass)
{
    // A run keeps its whole text once for each mix of styles, so it stays short and has one varying style at most.
    private const int MostElements = 64;

    private readonly StringBuilder fields = new();
    private int count;

    public string? Fields => fields.Length == 0 ? null : $"\n#line hidden\n#nullable disable\nprivate object __atomicPage;\n{fields}";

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
                    if (elements.Count == MostElements || elements.Exists(other => (other.OwnClassCode ?? element.OwnClassCode) is not null || !(other.IsSteady || element.IsSteady)))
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
        static string List(IEnumerable<string?> items) => $"[{string.Join(", ", items.Select(RazorCode.Literal))}]";

        var name = NewName();
        fields.Append($"private static readonly global::StyleMiddleware.CompilerServices.MarkupRun {name} = new(typeof({viewClass}), ")
            .Append($"{List(markup.Select(piece => piece.ToString()))}, {List(elements.Select(element => element.OwnClass))}, {List(elements.Select(element => element.Css))});\n");
        var styles = elements[0].OwnClassCode is { } ownClass ? $"{elements[0].Style}, {ownClass}" : $"[{string.Join(", ", elements.Select(element => element.Style))}]";
        return $"{{{string.Concat(elements.Select(element => element.Evaluation))}WriteLiteral({name}.Render(ref __atomicPage, ViewContext, {styles}));}}\n";
    }
}
