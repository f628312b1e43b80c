using System.Reflection;
using StyleMiddleware.Chains;
using StyleMiddleware.CompilerServices;
using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Chains;

public class ChainNotesTests
{
    // Part of what 1.1 wrote for the test site. Never regenerate it: it stands for what is in users' libraries.
    private static readonly ChainNotesAttribute Format1 = new()
    {
        Libraries = 1,
        Media = ["--kit-wide", "(width >= 1000px)", "--tablet", "(600px <= width < 1000px)"],
        Unread = ["content", "height", "width"],
        Varying = ["content", "width"],
        Constants = ["content:'a'", "height:2"],
        Names = ["f8108drc", "Chained.Base"],
    };

    // Frozen likewise.
    private static readonly ChainNotesAttribute Format2 = new()
    {
        Derived = ["color-mix(in srgb, var(--color-accent) 50%, transparent)"],
    };

    [Fact]
    public void Notes_of_format_2_also_give_the_constants_that_shorthands_make()
    {
        var text = Shorthands.TokenShorthands.Alpha("var(--color-accent)", .5);
        Assert.Equal((false, true), (Read(Format1).IsDerived(text), Read(Format1, Format2).IsDerived(text)));
    }

    [Fact]
    public void Notes_of_format_1_give_constants_widths_and_names()
    {
        var notes = Read(Format1);
        Assert.Equal((true, false), (notes.IsConstant("content", "'a'"), notes.IsConstant("content", "'b'")));
        Assert.Equal((true, false), (notes.IsConstantNumber("height", "2"), notes.IsConstantNumber("height", "3")));
        Assert.Equal("Chained.Base", notes.NameOf(((StyleSet)Sx.Order(42).BorderRadius("var(--radius)")).Style));

        var text = new Language.Chains.ChainText();
        text.Write("@media (--kit-wide) { top: 0 }");
        Assert.Contains("1000px", notes.Compile(text).Parts[0].Declarations[0].Content);
    }

    private static BuildNotes Read(params ChainNotesAttribute[] notes) =>
        (BuildNotes)
            Activator.CreateInstance(
                typeof(BuildNotes),
                BindingFlags.Instance | BindingFlags.NonPublic,
                null,
                [notes],
                null
            );
}
