namespace StyleMiddleware.Testing;

/// <summary>Seeded markup, most of it not well formed, and selectors that may match it.</summary>
internal sealed class RandomPages(int seed)
{
    private static readonly string[] Tags =
    [
        .. "div p DIV span a ul li b table tr td th col br img image input template svg math x-y select option".Split(
            ' '
        ),
        .. "title textarea style script noscript iframe xmp foreignObject".Split(' '),
    ];

    private static readonly string[] Names = ["a", "b", "C", "é", "w-1/2", "a&amp;b", "&#x61;b", "1x", "md:x"];
    private static readonly string[] NamesInCss =
    [
        "a",
        "b",
        "C",
        "é",
        @"\e9 ",
        @"w-1\/2",
        @"a\&b",
        "ab",
        @"\31 x",
        @"md\:x",
    ];
    private static readonly string[] Attributes = ["class", "CLASS", "id", "hidden", "data-x", "title"];

    private static readonly string[] Noise =
    [
        "text",
        " ",
        "<",
        "< b>",
        "<!--",
        "-->",
        "--!>",
        "<!-->",
        "<!--->",
        "<!--!>",
        "<?x",
        ">",
        "</>",
        "<!x ",
        "'",
        "\"",
        "<![CDATA[",
        "]]>",
        "</p>",
        "</br>",
        "</ x=\">\"",
        "</b title='>'>",
        "</scripts>",
        "&",
    ];

    private static readonly string[] Pseudos =
    [
        ":first-child",
        ":empty",
        "::before",
        ":hover",
        "::-x-y",
        ":nope",
        ":nth-child(2n+1)",
        ":",
        ".",
        "[=]",
    ];

    private readonly Random random = new(seed);

    public string Markup() => "<!DOCTYPE html>" + Repeat(random.Next(5, 25), Piece);

    public string Selector(int depth = 0) =>
        Repeat(random.Next(3) / 2, () => Compound(depth) + Pick([" ", ">", " + ", "~"])) + Compound(depth);

    private static string Repeat(int count, Func<string> make) =>
        string.Concat(Enumerable.Range(0, count).Select(_ => make()));

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];

    private string Piece()
    {
        var tag = Pick(Tags);
        return random.Next(10) switch
        {
            < 4 => StartTag(Pick(Tags[..^8])),
            < 6 =>
                $"{StartTag(tag)}{Pick(Noise)}{(random.Next(2) == 0 ? StartTag("b") : "")}</{tag}{Pick([">", " >", "/>"])}",
            < 8 => $"</{tag}>",
            _ => Pick(Noise),
        };
    }

    private string StartTag(string tag) => $"<{tag}{Repeat(random.Next(3), Attribute)}{Pick([">", ">", " >", "/>"])}";

    private string Attribute()
    {
        var name = Pick([" ", "\n", " /"]) + Pick(Attributes);
        var list = Pick(Names) + Pick(["", " ", "\t", " > ", "\f"]) + Pick(Names);
        return name + Pick(["", $"={Pick(Names)}", $"=\"{list}\"", $" = '{list}'", $"=\"{Pick(Names)}\""]);
    }

    private string Compound(int depth) =>
        random.Next(3) == 0
            ? Pick([.. Tags, "tbody", "colgroup", "html", "body", "*", "*|p"])
                + Repeat(random.Next(2), () => Simple(depth))
            : Simple(depth);

    private string Simple(int depth) =>
        random.Next(depth > 1 ? 7 : 9) switch
        {
            < 3 => "." + Pick(NamesInCss),
            3 => "#" + Pick(NamesInCss),
            < 6 => $"[{Pick(Attributes)}{Pick(["", "", "=a", "~='b'", "^=\"A\" i", "|=a", "=1"])}]",
            6 => Pick(Pseudos),
            _ =>
                $":{Pick(["not", "is", "where", "has"])}({Selector(depth + 1)}{(random.Next(3) == 0 ? ", " + Selector(depth + 1) : "")})",
        };
}
