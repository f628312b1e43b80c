using System.Globalization;

namespace StyleMiddleware.Testing;

/// <summary>One style as steps to follow <c>Sx</c>, and as the CSS that the manual says they mean.</summary>
internal sealed record ChainCase(string Code, string Css);

/// <summary>Seeded chains whose steps collide on purpose.</summary>
/// <param name="seed">Decides the chain.</param>
/// <param name="pass">The name of a function through which every number and text is passed, if any.</param>
internal sealed class RandomChains(int seed, string pass = "")
{
    private const string Spacing = "calc(var(--spacing, .25rem) * #)";

    private static readonly string[] Colors = ["red", "#00ff00", "rgb(1 2 3 / 0.50)", "var(--color-accent)"];

    private static readonly ChainCase[] Keywords =
    [
        new(".Display.Flex", "display: flex"),
        new(".Display.InlineBlock", "display: inline-block"),
        new(".Mx.Auto", "margin-inline: auto"),
        new(".Color.Teal", "color: teal"),
        new(".Overflow.Hidden", "overflow: hidden"),
        new(".OverflowX.Scroll", "overflow-x: scroll"),
        new(".All.Unset", "all: unset"),
        new(".Content(\"''\").Color(null)", "content: ''"),
        new(".H(\"9dvh\")", "height: 9dvh"),
    ];

    private static readonly ChainCase[] Numbers =
    [
        new(".P(#)", $"padding: {Spacing}"),
        new(".Pt(#)", $"padding-top: {Spacing}"),
        new(".Px(#)", $"padding-inline: {Spacing}"),
        new(".PaddingLeft(#)", $"padding-left: {Spacing}"),
        new(".M(#)", $"margin: {Spacing}"),
        new(".My(#)", $"margin-block: {Spacing}"),
        new(".Ml(#)", $"margin-left: {Spacing}"),
        new(".Gap(#)", $"gap: {Spacing}"),
        new(".W(#)", "width: #px"),
        new(".H(#)", "height: #px"),
        new(".InlineSize(#)", "inline-size: #px"),
        new(".BorderRadius(#)", "border-radius: #px"),
        new(".LineHeight(#)", "line-height: #"),
        new(".Flex(#)", "flex: #"),
        new(".FlexGrow(#)", "flex-grow: #"),
        new(".Set(\"--n\", #)", "--n: #"),
    ];

    private static readonly ChainCase[] Texts =
    [
        new(".Color(#)", "color: #"),
        new(".Bg(#)", "background-color: #"),
        new(".Background(#)", "background: #"),
        new(".BorderColor(#)", "border-color: #"),
    ];

    private static readonly ChainCase[] Blocks =
    [
        new(".Hover(", "&:hover"),
        new(".Focus(", "&:focus"),
        new(".FocusVisible(", "&:focus-visible"),
        new(".FocusWithin(", "&:focus-within"),
        new(".Active(", "&:active"),
        new(".Disabled(", "&:disabled"),
        new(".Checked(", "&:checked"),
        new(".Before(", "&::before"),
        new(".After(", "&::after"),
        new(".Placeholder(", "&::placeholder"),
        new(".Sm(", "@media (--sm)"),
        new(".Md(", "@media (--md)"),
        new(".Lg(", "@media (--lg)"),
        new(".Xl(", "@media (--xl)"),
        new(".Xxl(", "@media (--2xl)"),
        When("&:not(:hover), &:focus"),
        When("&:first-child"),
        When("& > i"),
        When("@media (width < 900px)"),
        When("@supports (display: grid)"),
    ];

    private readonly Random random = new(seed);

    public ChainCase Next() => Block(depth: 0, ending: ";");

    private static ChainCase When(string condition) => new($".When(\"{condition}\", ", condition);

    private ChainCase Block(int depth, string ending) =>
        Enumerable
            .Range(0, random.Next(1, depth == 0 ? 8 : 4))
            .Select(_ => depth < 3 && random.Next(4) == 0 ? Nested(depth + 1, ending) : Declaration(ending))
            .Aggregate((earlier, later) => new(earlier.Code + later.Code, $"{earlier.Css} {later.Css}"));

    private ChainCase Nested(int depth, string ending)
    {
        if (random.Next(8) == 0)
        {
            var important = Block(depth, " !important;");
            return important with { Code = $".Important(Sx{important.Code})" };
        }

        var head = Pick(Blocks);
        var inner = Block(depth, ending);
        return new($"{head.Code}Sx{inner.Code})", $"{head.Css} {{ {inner.Css} }}");
    }

    private ChainCase Declaration(string ending)
    {
        var digits = (random.Next(1, 20) / 2.0).ToString(CultureInfo.InvariantCulture);
        var color = Pick(Colors);
        var step = random.Next(10) switch
        {
            < 2 => Pick(Keywords),
            < 4 => Fill(Pick(Texts), $"\"{color}\"", color),
            _ => Fill(Pick(Numbers), digits, digits),
        };
        return step with { Css = step.Css + ending };
    }

    private ChainCase Fill(ChainCase form, string code, string css) =>
        new(form.Code.Replace("#", pass.Length == 0 ? code : $"{pass}({code})"), form.Css.Replace("#", css));

    private T Pick<T>(T[] items) => items[random.Next(items.Length)];
}
