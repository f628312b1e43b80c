using CsCheck;

namespace StyleMiddleware.Language.Tests;

public class PropertyTests
{
    private static readonly string[] Pieces =
    [
        "a",
        "color",
        "--x",
        "u",
        "rl",
        "url(",
        "url(/x)",
        "\\75rl(",
        "image-set(",
        "src(",
        "calc(",
        "style(",
        ":is(",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ";",
        ":",
        "::",
        ",",
        " ",
        "\n",
        "\r\n",
        "\t",
        "&",
        ">",
        "+",
        "-",
        ".",
        "*",
        "/",
        "/*",
        "*/",
        "/**/",
        "//",
        "\\",
        "\\3c ",
        "\"",
        "'",
        "\"s\"",
        "!",
        "!important",
        "#",
        "#fff",
        "1",
        "1e3",
        ".5px",
        "%",
        "$",
        "$a",
        "${n}",
        "<",
        "</style>",
        "<!--",
        "@media ",
        "@layer ",
        "@import ",
        "@custom-media ",
        "(--md)",
        "top:0;",
        "a{top:0}",
        "\0",
        "\ud800",
        "é",
        "😀",
    ];

    private static readonly Gen<string> Piece = Gen.Select(Gen.Int[0, Pieces.Length * 9 / 8], Gen.Char, (i, any) =>
        i < Pieces.Length ? Pieces[i] : $"{any}"
    );

    [Fact]
    public void Any_text_gives_rules_or_a_located_error() =>
        Assert.InRange(Seeded(Text(12), 30_000).Count(Invariants.CheckSource), 100, 29_000);

    [Fact]
    public void Printing_then_parsing_is_stable_for_any_value_selector_or_condition()
    {
        var texts = Seeded(Text(5), 15_000)
            .SelectMany(text =>
                new[] { $"a{{b:{text}}}", $"a{{--b:{text}}}", $"{text}{{b:c}}", $"@media {text}{{a{{b:c}}}}" }
            );
        Assert.InRange(texts.Count(Invariants.CheckSource), 5_000, 59_000);
    }

    [Fact]
    public void Printing_then_parsing_is_stable_for_nested_styles()
    {
        var styles = new RandomStyles(seed: 2);
        Assert.All(Enumerable.Range(0, 2000), i =>
            Assert.True(Invariants.CheckSource($"a {{ {styles.Next(i % RandomStyles.GroupCount)} }}"))
        );
    }

    [Fact]
    public void No_text_passed_as_a_value_changes_anything_but_its_own_declaration() =>
        Assert.InRange(
            Seeded(Gen.Select(Text(4), Text(3)), 20_000).Sum(pair => Invariants.CheckValue(pair.Item1, pair.Item2)),
            30_000,
            170_000
        );

    private static Gen<string> Text(int most) => Piece.Array[1, most].Select(pieces => string.Concat(pieces));

    // Sample seeds only its first value, so the generator is driven directly.
    private static IEnumerable<T> Seeded<T>(Gen<T> generator, int count)
    {
        var random = new PCG(1, 20261221);
        return Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var size));
    }
}
