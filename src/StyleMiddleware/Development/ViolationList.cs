using System.Text.Encodings.Web;
using StyleMiddleware.Reports;

namespace StyleMiddleware.Development;

/// <summary>The part of the page at <c>/_styles/</c> that lists what browsers have reported.</summary>
internal static class ViolationList
{
    public static string AddTo(string page, ViolationLog? log)
    {
        if (log is null)
        {
            return page;
        }

        var rows = string.Concat(log.All.Select(entry => Row(entry.First, entry.Count)));
        var list =
            rows.Length == 0
                ? "<p>None has been reported since the settings were read.</p>"
                : $"""
                    <table>
                    <tr><th scope="col">Page</th><th scope="col">Violation</th><th scope="col">Fix</th><th scope="col">Reports</th></tr>
                    {rows}</table>
                    """;
        var section = $"""<section id="violations"><h2>Policy violations</h2><article>{list}</article></section>""";
        return page.Insert(page.IndexOf("<section", StringComparison.Ordinal), section);
    }

    private static string Row(Violation violation, long count)
    {
        string[] cells = [violation.Route, violation.Problem, violation.Fix, $"{count}"];
        return $"<tr>{string.Concat(cells.Select(cell => $"<td>{HtmlEncoder.Default.Encode(cell)}</td>"))}</tr>\n";
    }
}
