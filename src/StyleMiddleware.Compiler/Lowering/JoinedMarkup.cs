using System.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Markup and class attributes that become one write, of a <c>MarkupRun</c> in the run time.</summary>
internal sealed class JoinedMarkup
{
    // A run keeps its whole text once for each value of its varying style, so it stays short.
    private const int MostElements = 64;

    // The markup before, between and after the class attributes.
    private readonly List<StringBuilder> pieces = [new()];
    private readonly List<Classes> elements = [];

    /// <summary>All of its markup, if it has no class attribute.</summary>
    public string? PlainMarkup => elements.Count == 0 ? pieces[0].ToString() : null;

    /// <summary>The one element whose classes are not the same each time.</summary>
    public Classes? Varying => elements.Find(element => element.Varies);

    public bool HasRoomFor(Classes element) =>
        elements.Count < MostElements && !(element.Varies && Varying is not null);

    public void Add(string html) => pieces[^1].Append(html);

    public void Add(Classes element)
    {
        elements.Add(element);
        pieces.Add(new StringBuilder());
    }

    /// <summary>The C# that makes its <c>MarkupRun</c>.</summary>
    public string Creation(string viewClass)
    {
        var markup = List(pieces.Select(piece => RazorCode.Literal(piece.ToString())));
        var ownClasses = ListOrNull(elements.Select(element => RazorCode.Literal(element.OwnClass)));
        var styles = ListOrNull(elements.Select(element => element.Varies ? "null" : element.Style));
        var css = ListOrNull(elements.Select(element => RazorCode.Literal(element.Css)));
        var varyingIndex = elements.FindIndex(element => element.Varies);
        return $"new(typeof({viewClass}), {markup}, {ownClasses}, {styles}, {css}, {varyingIndex})";
    }

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string ListOrNull(IEnumerable<string> items) =>
        items.All(item => item == "null") ? "null" : List(items);
}
