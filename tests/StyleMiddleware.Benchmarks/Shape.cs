namespace StyleMiddleware.Benchmarks;

/// <summary>A way in which views style elements, and its twin without the library.</summary>
/// <param name="Page">The name of both pages.</param>
/// <param name="What">Its row in the report.</param>
/// <param name="Ours">The body of our page.</param>
/// <param name="Twin">
/// That of the twin, where <c>{style}</c> stands for one of <see cref="Styles"/> as a class list.
/// </param>
/// <param name="AtLeast">Its target.</param>
internal sealed record Shape(string Page, string What, string Ours, string Twin, double? AtLeast)
{
    private const string Chain = "Sx.Display.Flex.P(2).Color(\"#123\")";
    private const string Hot = "Sx.FontWeight(600).Color(\"#c00\")";
    private const string Either = "@(i % 2 == 1 ? \"{S.S1}\" : \"{S.S2}\")";

    /// <summary>The styles whose class lists the twins need.</summary>
    public static string[] Styles { get; } =
    [
        .. Enumerable.Range(0, 20).Select(i => $"S.S{i}"),
        "S.Bar",
        "[S.S1, S.S2]",
        "[S.S3, S.S1]",
        "[S.S3, S.S2]",
        Chain,
        $"[{Chain}, {Hot}]",
    ];

    public static Shape[] All { get; } =
    [
        new("Small", "20 styled elements", Few("style-name=\"@S.S{0}\""), Few("class=\"{{S.S{0}}}\""), AtLeast: 0.9),
        new(
            "Link",
            "`<a asp-page style-name>`",
            Loop("<a style-name=\"@S.S1\" rel=\"next\" asp-page=\"/Link\">Item @i</a>"),
            Loop("<a class=\"{S.S1}\" rel=\"next\" asp-page=\"/Link\">Item @i</a>"),
            AtLeast: 0.9
        ),
        new(
            "Image",
            "`<img src=\"~/a.png\" style-name>`",
            Loop("<img src=\"~/a.png\" style-name=\"@S.S1\">"),
            Loop("<img src=\"~/a.png\" class=\"{S.S1}\">"),
            AtLeast: 0.9
        ),
        new(
            "Element",
            "A `StyledElement` with one variant",
            Loop("<app-button odd=\"i % 2 == 1\">Item @i</app-button>"),
            Loop("<app-button odd=\"i % 2 == 1\">Item @i</app-button>"),
            AtLeast: 0.9
        ),
        new(
            "Defaults",
            "A `StyledElement` with a default attribute and a constant body",
            Loop("<app-action>Save</app-action>"),
            Loop("<app-action>Save</app-action>"),
            AtLeast: 0.95
        ),
        new(
            "Method",
            "A style chosen by a method",
            Loop("<div style-name=\"@S.Pick(i % 2 == 1)\">Item @i</div>"),
            Loop($"<div class=\"{Either}\">Item @i</div>"),
            AtLeast: 0.9
        ),
        new(
            "Computed",
            "`class=\"row-@i\"` beside a style",
            Loop("<div class=\"row-@i\" style-name=\"@S.S1\">Item @i</div>"),
            Loop("<div class=\"row-@i {S.S1}\">Item @i</div>"),
            AtLeast: 0.9
        ),
        new(
            "Rows",
            "A table of 200 rows, with mostly constant text",
            Rows("style-name=\"@S.S{0}\""),
            Rows("class=\"{{S.S{0}}}\""),
            AtLeast: 1
        ),
        Table("Table", "A table of 1,000 cells, a fifth conditional", "S.S1", "S.S2", atLeast: 0.95),
        Table("ChainTable", "The same with chains", Chain, Hot, atLeast: null),
        Number("Repeated", "A dynamic number, 100 values that repeat", "i % 100", atLeast: 0.9),
        ChainNumber("ChainRepeated", "The same in a chain", "i % 100"),
        Number("New", "A dynamic number, always new", "first + i", atLeast: 0.6),
        ChainNumber("ChainNew", "The same in a chain", "first + i"),
    ];

    /// <summary>Whether the twin has a <c>style</c> attribute where we have a class and its rule.</summary>
    public bool IsDynamic => Twin.Contains("style=");

    private static string Few(string attribute) =>
        string.Join('\n', Enumerable.Range(0, 20).Select(i => $"<div {string.Format(null, attribute, i)}>Item</div>"));

    private static string Loop(string element) => $"@for (var i = 0; i < 200; i++)\n{{\n{element}\n}}";

    private static string Rows(string attribute)
    {
        string[] texts = ["@i", "Standard delivery", "In stock", "Ships from the main warehouse", "Details"];
        var cells = texts.Select((text, index) => $"<td {string.Format(null, attribute, index + 2)}>{text}</td>");
        return Loop($"<tr {string.Format(null, attribute, 1)}>{string.Concat(cells)}</tr>");
    }

    private static Shape Number(string page, string what, string number, double? atLeast) =>
        new(page, what, Bar($"[S.Bar, S.Width({number})]"), InlineBar("S.Bar", number), atLeast);

    private static Shape ChainNumber(string page, string what, string number) =>
        new(page, what, Bar($"@{Chain}.W({number})"), InlineBar(Chain, number), AtLeast: null);

    private static string Bar(string style) => Loop($"<div style-name='{style}'>Item @i</div>");

    private static string InlineBar(string style, string number) =>
        Loop($"<div class=\"{{{style}}}\" style=\"width:@({number})px\">Item @i</div>");

    private static Shape Table(string page, string what, string cell, string hot, double? atLeast)
    {
        static string Cells(string plain, string conditional) =>
            Loop($"<tr>{string.Concat(Enumerable.Repeat($"<td {plain}>@i</td>", 4))}<td {conditional}>@i</td></tr>");

        return new(
            page,
            what,
            Cells($"style-name='@{cell}'", $"style-name='[{cell}, i % 2 == 1 ? {hot} : null]'"),
            Cells($"class=\"{{{cell}}}\"", $"class=\"@(i % 2 == 1 ? \"{{[{cell}, {hot}]}}\" : \"{{{cell}}}\")\""),
            atLeast
        );
    }
}
