using System.Text.RegularExpressions;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Tests.Chains;

/// <summary>The chains in the manual's tables. PackageTests builds its blocks of code.</summary>
public class ManualTests
{
    private static readonly string Reference = File.ReadAllText(Repository.PathOf("docs/reference.md"));

    [Theory]
    [InlineData("docs/coming-from.md", "## Tailwind's utilities", "## Styles as typed code")]
    [InlineData("docs/reference.md", "## Chains", "## Names")]
    public async Task Each_chain_in_a_table_builds_without_a_warning(string page, string from, string until)
    {
        var section = File.ReadAllText(Repository.PathOf(page)).Split(from)[1].Split(until)[0];
        var chains = Regex.Matches(section, @"`(\.[A-Z][^`]*)`").Select(match => $"Sx{match.Groups[1]}").ToList();
        var settings = Regex.Match(Reference, "```jsonc(.*?)```", RegexOptions.Singleline).Groups[1];
        var build = new Build(
            $$"""
            using StyleMiddleware.Scales;
            using StyleMiddleware.Shorthands;
            [assembly: GlobalCss("@custom-media --landscape (orientation: landscape);")]
            [ThemeTokens] static partial class Tokens;
            static partial class S
            {
                [Marker] static partial StyleSet Row { get; }
                static StyleSet[] All(StyleSet style, StyleSet marker, int v, double part) => [{{string.Join(
                ",\n",
                chains
            )}}];
            }
            """,
            ("/app/appsettings.json", $"{{ {settings} }}")
        );

        Assert.InRange(chains.Count, 40, 200);
        Assert.Empty(await build.DiagnosticsAsync());
    }

    [Fact]
    public void The_reference_names_every_step_that_is_not_a_property_s()
    {
        var steps = ShorthandTable
            .Declarations.Keys.Concat(ShorthandTable.Heads.Keys)
            .Concat(Language.Chains.Heads.Fixed.Keys)
            .Concat(Language.Chains.Heads.Relations.Keys);
        Assert.All(steps, step => Assert.Matches($@"`\.?{step}\b", Reference));
    }
}
