namespace StyleMiddleware.Language.Tests;

public class SyntaxTests
{
    [Theory]
    [InlineData("COLOR : Red ;", "&{color:Red}")]
    [InlineData("color:red!IMPORTANT", "&{color:red!important}")]
    [InlineData("background: url(//example.org/a.png); // note", "&{background:url(\"//example.org/a.png\")}")]
    [InlineData("margin: 1px/* a */2px /* b */ 3px", "&{margin:1px/**/2px 3px}")]
    [InlineData("width: calc( 1px + 2% * 3 )", "&{width:calc(1px + 2% * 3)}")]
    [InlineData("content: 'a\"b\\\n'", "&{content:\"a\\\"b\"}")]
    [InlineData("content: '$5 or $USD'", "&{content:\"$5 or $USD\"}")]
    [InlineData("--Größe: { a: b }  1.0px ,'x'", "&{--Größe:{ a: b } 1.0px ,'x'}")]
    [InlineData("--empty: ;", "&{--empty: }")]
    [InlineData("c\\6flor: red", "&{color:red}")]
    [InlineData("color: if(style(--a: 1): red; else: blue)", "&{color:if(style(--a: 1): red; else: blue)}")]
    [InlineData("future-thing: novel(1 , a)", "&{future-thing:novel(1,a)}")]
    [InlineData("@when (x: 1) { top: 0 }", "@when (x: 1){&{top:0}")]
    [InlineData("@media/**/print { top: 0 }", "@media print{&{top:0}")]
    [InlineData("@media not (hover) { top: 0 }", "@media not (hover){&{top:0}")]
    [InlineData("@media (--md) and (hover) { top: 0 }", "@media (min-width:768px) and (hover){&{top:0}")]
    [InlineData("a:hover { top: 0 }", "& a:hover{top:0}")]
    [InlineData("> [href$='.pdf' i] { top: 0 }", "&>[href$=\".pdf\" i]{top:0}")]
    [InlineData(".a & { .b & { top: 0 } }", ".b :is(.a &){top:0}")]
    [InlineData("&:hover, & a { b { top: 0 } }", ":is(&:hover,& a) b{top:0}")]
    [InlineData(
        "background: url(img/a.png), image-set('./b.png' 1x), url(~//c), url(#d)",
        "&{background:url(\"~/img/a.png\"),image-set(\"~/b.png\" 1x),url(\"~/c\"),url(\"#d\")}"
    )]
    public void A_declaration_keeps_its_meaning(string css, string expected) =>
        Assert.Equal([expected], Plain.Rules(css));

    [Theory]
    [InlineData("color red", "color", "Expected ':'")]
    [InlineData("color: red\n padding: 0", "red", "Expected ';'")]
    [InlineData("color: red\n &:hover { top: 0 }", "red", "Expected ';'")]
    [InlineData("--a: 1px\n top: 0", "1px", "Expected ';'")]
    [InlineData("color: ;", "color:", "no value")]
    [InlineData("color: red !imprtant", "!imprtant", "'important'")]
    [InlineData("&:hover { color: red", "{", "Add a '}'")]
    [InlineData("color: red }", "}", "Remove the '}'")]
    [InlineData("a { width: calc(1px; }", "calc(", "Add a ')'")]
    [InlineData("content: \"abc\n", "\"abc", "never closed")]
    [InlineData("top: 0 /* x", "/*", "Add '*/'")]
    [InlineData("background: url(a b)", "url(a ", "in quotes")]
    [InlineData("&-primary { top: 0 }", "&-primary", "does not join")]
    [InlineData("a, { top: 0 }", "a,", "extra ','")]
    [InlineData("a > { top: 0 }", ">", "combinator")]
    [InlineData("@keyframes a { from { top: 0 } }", "@keyframes", "[Keyframes]")]
    [InlineData("@font-face { src: url(a) }", "@font-face", "GlobalCss")]
    [InlineData("@media (--mdd) { top: 0 }", "--mdd", "Did you mean '--md'?")]
    public void A_mistake_is_located_and_its_fix_named(string css, string at, string message)
    {
        var problem = Assert.Throws<ProblemException>(() => Plain.Compile(css)).Problem;
        Assert.Equal(at, css[problem.Range.Start..problem.Range.End]);
        Assert.Contains(message, problem.Message);
    }

    public static TheoryData<string, Func<string>> PastLimits =>
        new()
        {
            { "64 levels of nesting", () => string.Concat(Enumerable.Repeat("a{", 100_000)) },
            { "64 levels of nesting", () => "a:" + new string('(', 500_000) },
            { "1,000,000 characters", () => new string(' ', 1_000_001) },
            { "5,000 declarations", () => string.Concat(Enumerable.Range(0, 5_001).Select(i => $"--a{i}:0;")) },
            {
                "1,024 selectors",
                () => string.Concat(Enumerable.Repeat("a,b,c,d{", 30)) + "top:0" + new string('}', 30)
            },
            { "4,096 tokens", () => string.Concat(Enumerable.Repeat("& &{", 40)) + "top:0" + new string('}', 40) },
        };

    [Theory]
    [MemberData(nameof(PastLimits), DisableDiscoveryEnumeration = true)]
    public void Input_past_a_limit_is_refused_by_name(string limit, Func<string> css) =>
        Assert.Contains("limit of " + limit, Assert.Throws<ProblemException>(() => Plain.Compile(css())).Message);
}
