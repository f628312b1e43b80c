using System.Text.Json;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Tokens;
using StyleMiddleware.Themes;
using Source = System.Collections.Generic.Dictionary<string, string>;

namespace StyleMiddleware.Compiler.Tests.Tokens;

public class ResolverTests
{
    private const string Resolver = """
        { "version": "2025.10",
          "sets": { "base": { "sources": [ { "$ref": "base.json" }, { "$ref": "more.json#/sets/extra" } ] } },
          "modifiers": { "Theme": { "contexts": { "dark": [ { "ink": { "$value": "white" } } ], "light": [ { "ink": { "$value": "black" } } ] } } },
          "resolutionOrder": [
            { "$ref": "#/sets/base" },
            { "$ref": "#/modifiers/Theme", "default": "light" },
            { "type": "modifier", "name": "Screen Size", "contexts": { "wide": [], "narrow": [ { "size": { "gap": { "$value": "2px" } } } ] } } ] }
        """;

    private static readonly (string, string)[] Files =
    [
        (
            "base.json",
            """{ "text": { "$value": "{ink}" }, "size": { "$type": "dimension", "gap": { "$value": "8px" } }, "card": { "$extends": "{size}" } }"""
        ),
        (
            "more.json",
            """{ "sets": { "extra": { "sources": [ { "size": { "$type": "number", "ratio": { "$value": 2 } } } ] } } }"""
        ),
    ];

    [Fact]
    public async Task A_modifier_gives_themes_or_an_axis_and_its_default_keeps_its_name()
    {
        var build = TokenProject.Of(Resolver, Files);
        Assert.Empty(await build.DiagnosticsAsync());
        var themes = build.Themes();
        Assert.Equal("black | 8px | 2", themes.Values("default", "text", "card-gap", "size-ratio"));
        Assert.Equal("black | 8px", themes.Values("light screen-size:wide", "text", "card-gap"));
        Assert.Equal("white | 2px", themes.Values("dark screen-size:narrow", "text", "card-gap"));
        Assert.Contains(
            """[data-theme="dark"],:root,[data-theme="default"],[data-theme="light"]{""",
            themes.Print(themes.TokenNames)
        );
    }

    [Fact]
    public void Seeded_resolvers_give_in_each_combination_what_merging_their_order_gives()
    {
        string[] contexts = ["a", "b", "c"];
        string[] names = ["t0", "t1", "t2", "t3"];
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            Source Some(double share) =>
                names.Where(_ => random.NextDouble() < share).ToDictionary(name => name, _ => $"v{random.Next(4)}");
            static object[] Sources(Source source) =>
                [source.ToDictionary(token => token.Key, token => new Source { ["$value"] = token.Value })];

            string[] order = ["theme", "z", "m", "set"];
            random.Shuffle(order);
            order = ["first", .. order];
            var layers = order.ToDictionary(
                name => name,
                name => contexts.ToDictionary(each => each, _ => Some(name == "first" ? 1 : 0.35))
            );
            var items = order.Select(
                object (name) =>
                    name is "first" or "set"
                        ? new
                        {
                            type = "set",
                            name,
                            sources = Sources(layers[name]["a"]),
                        }
                        : new
                        {
                            type = "modifier",
                            name,
                            contexts = layers[name].ToDictionary(each => each.Key, each => Sources(each.Value)),
                        }
            );
            var file = new Build.File("/main.json", JsonSerializer.Serialize(new { resolutionOrder = items }));
            var compiled = TokenFileCompiler.Compile(file.Path, namedAt: null, [file], default);
            var themes = ThemeReader.Read(new(), new(), compiled.Source);

            foreach (
                var chosen in from t in contexts
                from z in contexts
                from m in contexts
                select new Source
                {
                    ["theme"] = t,
                    ["z"] = z,
                    ["m"] = m,
                }
            )
            {
                var merged = order
                    .SelectMany(name => layers[name][chosen.GetValueOrDefault(name, "a")])
                    .ToLookup(token => token.Key, token => token.Value);
                var choices = string.Join(' ', chosen.Select(choice => $"{choice.Key}:{choice.Value}"));
                Assert.Equal(
                    string.Join(" | ", names.Select(name => merged[name].Last())),
                    themes.Values(choices, names)
                );
            }
        }
    }

    [Fact]
    public void A_context_s_typography_does_not_keep_a_part_that_it_leaves_out()
    {
        var themes = TokenProject
            .Of(
                """
                { "resolutionOrder": [ { "type": "modifier", "name": "theme", "contexts": {
                  "a": [ { "t": { "$type": "typography", "$value": { "fontSize": "1px", "letterSpacing": "2px" } } } ],
                  "b": [ { "t": { "$type": "typography", "$value": { "fontSize": "3px" } } } ] } } ] }
                """
            )
            .Themes();
        Assert.Equal("3px | initial", themes.Values("b", "t-font-size", "t-letter-spacing"));
    }

    [Fact]
    public async Task A_file_may_have_the_shape_of_the_settings()
    {
        var build = TokenProject.Of(
            """
            { "Themes": { "default": { "Color": { "ink": "#111" }, "font": [ "Open Sans", "serif" ] }, "dark": { "color-scheme": "dark" } },
              "ThemeAxes": { "z": { "a": { "color:ink": "z" } }, "brand": { "a": { "color": { "ink": "brand" } } } },
              "ThemeMedia": { "dark": "print" } }
            """
        );
        Assert.Empty(await build.DiagnosticsAsync());
        var themes = build.Themes();
        Assert.Equal(
            "z | \"Open Sans\", serif | dark",
            themes.Values("dark z:a brand:a", "color-ink", "font", "color-scheme")
        );
        Assert.Equal("@media print", themes.Find("dark").Media);
        Assert.NotEmpty(build.Output.GetTypeByMetadataName("Tokens+Color").GetMembers("Ink"));
    }

    [Fact]
    public void An_edit_to_a_view_does_not_compile_the_file_again_and_one_to_its_sources_does()
    {
        var build = TokenProject.Of(Resolver, [.. Files, ("Index.cshtml", "<p></p>")]);
        IncrementalStepRunReason After(string path, string text) =>
            build
                .Driver.RunGenerators(build.Input)
                .ReplaceAdditionalText(build.Files.Single(file => file.Path == path), new Build.File(path, text))
                .RunGenerators(build.Input)
                .GetRunResult()
                .Results[0]
                .TrackedSteps[TokenProvider.Step]
                .Single()
                .Outputs.Single()
                .Reason;
        Assert.Equal(IncrementalStepRunReason.Cached, After("/app/Index.cshtml", "<b></b>"));
        Assert.Equal(IncrementalStepRunReason.Modified, After("/app/base.json", "{}"));
    }
}
