using StyleMiddleware.Language.Cascade;
using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class FileMarkerTests
{
    private const string Members = """
        [CssFile("Box.css")] static partial class F;
        static partial class S { [Css("$F.Box:hover & { top: 1px }")] public static partial StyleSet Text { get; } }
        """;

    private static readonly (string, string) File = (
        "/app/Box.css",
        ".row { order: 1 } .box { composes: row; order: 2 } .box .icon, .row .icon { order: 3 }"
    );

    [Fact]
    public async Task A_class_at_which_its_file_points_is_a_marker_to_chains_and_to_text()
    {
        var test = Test("return new[] { $\"{Sx.WhenAncestor(F.Box, \":hover\", Sx.Top(1))}\", $\"{S.Text}\" };");
        var build = new Build(Members + test, File);
        var expected = Classes($".{ClassName.OfMarker("F.Box")}:hover & {{ top: 1px }}")[0];

        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal([expected, expected], new App(build).Run<string[]>());
    }

    [Fact]
    public Task A_class_at_which_nothing_points_is_none() =>
        new Build(Members + Test("return Sx.WhenAncestor(«F.Icon», \"\", Sx.Top(1));"), File).AssertOnlyAsync(
            "ATOM006",
            "not a [Marker]"
        );
}
