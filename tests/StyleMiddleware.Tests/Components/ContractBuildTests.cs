using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Components;

public class ContractBuildTests
{
    private const string Kit = """
        using Microsoft.AspNetCore.Components;
        using Microsoft.AspNetCore.Mvc;
        using Microsoft.AspNetCore.Razor.TagHelpers;
        namespace Kit;
        public static partial class Ui { [Css("color: red")] public static partial StyleSet Red { get; } }
        [StyleAllows("margin")]
        public class Pill() : StyledComponent("button") { protected override StyleSet Style => Ui.Red; }
        public class Picker<T> : ComponentBase
        {
            [Parameter] public T? Value { get; set; }
            [Parameter, StyleAllows("margin")] public StyleSet? RowStyle { get; set; }
        }
        [StyleAllows("margin"), HtmlTargetElement("kit-box"), HtmlTargetElement("a", Attributes = "boxed")]
        public class Box() : StyledElement("div")
        {
            [StyleAllows("color")] public StyleSet? LabelStyle { get; set; }
            protected override StyleSet Style => Ui.Red;
        }
        public class NoteViewComponent : ViewComponent
        {
            public string Invoke([StyleAllows("margin")] StyleSet noteStyle) => "";
        }
        """;

    // A line that breaks a contract says so.
    private static readonly Dictionary<string, string> Callers = new()
    {
        ["Code.cs"] = """
            static class Code
            {
                public static object Good => new Kit.Box { StyleName = Sx.M(1) };
                public static object Bad => new Kit.Box { StyleName = Kit.Ui.Red }; // breaks
            }
            """,
        ["Index.cshtml"] = """
            @addTagHelper *, StyleMiddleware
            @addTagHelper *, Kit
            @using Kit
            <kit-box style-name="@Sx.M(1)" css="margin: 0" label-style="@Ui.Red"></kit-box>
            <kit-box style-name="[Sx.M(1), Ui.Red]">breaks</kit-box>
            <kit-box css="@@media print { color: red }">breaks</kit-box>
            <kit-box label-style="@Sx.M(1)">breaks</kit-box>
            <a css="top: 0" style-name="@Ui.Red"></a>
            <a boxed css="top: 0">breaks</a>
            <vc:note note-style="@Ui.Red" /> breaks
            """,
        ["Shelf.razor"] = """
            @using Kit
            <Pill class="@Sx.M(1)"><p class="@Ui.Red"></p></Pill>
            <Pill class="@Ui.Red">breaks</Pill>
            <Pill><Pill id="a" Class="@($"x {Sx.Md(Sx.P(1))}")">breaks</Pill></Pill>
            <Picker T="int" RowStyle="Ui.Red" /> breaks
            <Picker Value="1" RowStyle="Sx.M(1)" />
            <Picker Value="1" RowStyle="Sx.P(1)" /> breaks
            """,
        ["Old-Parts/StyledComponent.razor"] = "<p>A site's own, from before we had that name.</p>",
        ["Derived.razor"] = "@using Contracts.Old_Parts\n@inherits StyledComponent\n<StyledComponent />",
        ["Joined.razor"] = """
            @using Microsoft.AspNetCore.Components.Routing
            <p class="@Sx.P(4) @Class">joins</p>
            <NavLink class="@Sx.Color.Gray" ActiveClass="@Sx.Color.Red">joins</NavLink>
            <NavLink ActiveClass="@($"{Sx.P(4)} {Class}")">joins</NavLink>
            @code { [Parameter] public string? Class { get; set; } }
            """,
    };

    [Fact]
    public async Task A_compiled_library_s_contracts_are_errors_at_their_lines_in_code_views_and_components()
    {
        var kit = await Workshop.NewAsync("classlib", "Kit");
        Workshop.Write(kit, "Class1.cs", Kit);
        var site = await Workshop.NewAsync("web", "Contracts");
        const string Reference = """<ItemGroup><ProjectReference Include="../Kit/Kit.csproj" /></ItemGroup>""";
        Workshop.Edit(site, "Contracts.csproj", "</Project>", Reference + "</Project>");
        foreach (var (path, text) in Callers)
        {
            Workshop.Write(site, path, text);
        }

        // In Release the views are lowered.
        var log = await Command.RunAsync(site, "dotnet", ["build", "-c", "Release"], succeeds: false);
        Assert.True(LinesWith("breaks").SequenceEqual(Reported(log, @"error \w+")), log);
        Assert.Equal(LinesWith("breaks"), Reported(log, "error ATOM082"));
        Assert.Equal(LinesWith("joins"), Reported(log, @"warning ATOM\d+"));
    }

    private static IEnumerable<string> LinesWith(string word) =>
        Callers
            .SelectMany(file =>
                file.Value.Split('\n')
                    .Index()
                    .Where(line => line.Item.Contains(word))
                    .Select(line => $"{file.Key}({line.Index + 1}")
            )
            .Order();

    private static IEnumerable<string> Reported(string log, string kind) =>
        Regex
            .Matches(log, $@"(\w+\.\w+\(\d+),[\d,]+\): {kind}")
            .Select(match => match.Groups[1].Value)
            .Distinct()
            .Order();
}
