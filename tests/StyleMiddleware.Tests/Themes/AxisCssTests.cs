using System.Text.RegularExpressions;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Settings;
using StyleMiddleware.Themes;
using Tokens = System.Collections.Generic.Dictionary<string, string>;

namespace StyleMiddleware.Tests.Themes;

public class AxisCssTests
{
    private const string Compute = """
        async cases => {
          const { document, getComputedStyle } = await visit('/_stage/empty');
          return cases.map(({ css, html, root, names }) => {
            for (const name of document.documentElement.getAttributeNames()) document.documentElement.removeAttribute(name);
            for (const [axis, choice] of Object.entries(root)) document.documentElement.setAttribute('data-' + axis, choice);
            document.body.innerHTML = `<style>${css}</style>${html}`;
            return [...document.querySelectorAll('html, div')].map(element => names
              .map(name => getComputedStyle(element).getPropertyValue(name == 'color-scheme' ? name : '--' + name))
              .map(value => value.replace(/\/\*\*\/|\s+/g, ''))
              .join());
          });
        }
        """;

    private static readonly string[] Axes = ["theme", "brand", "density"];
    private static readonly string[] Choices = ["default", "a", "b"];
    private static readonly string[] Names = [.. Enumerable.Range(0, 7).Select(i => $"t{i}"), "color-scheme"];

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task In_seeded_themes_and_trees_each_element_has_the_tokens_of_one_flat_merge(Engine engine)
    {
        var cases = Enumerable.Range(0, 240).Select(seed => new Seeded(seed)).Where(each => !each.HasCycle).ToList();
        Assert.InRange(cases.Count(each => each.Read().Graph.Tangled.Count > 0), 15, 240);

        var trees = cases.ConvertAll(each => each.Tree());
        var pages = cases.Zip(trees, (each, tree) => new
            {
                css = each.Css(),
                html = tree.Html,
                root = tree.Root,
                names = Names,
            });
        var computed = await Engines.RunAsync<string[][]>(engine, Compute, pages.ToList());
        Assert.All(trees.Zip(computed), pair => Assert.Equal(pair.First.Expected, pair.Second));
    }

    [Fact]
    public void Start_up_stops_for_just_those_seeded_themes_in_which_some_choices_close_a_cycle()
    {
        var cases = Enumerable.Range(0, 400).Select(seed => new Seeded(seed)).ToList();
        var messages = cases.ConvertAll(each => Record.Exception(each.Read)?.Message ?? "");
        Assert.Equal(cases.Select(each => each.HasCycle), messages.Select(message => message.Contains("in a cycle")));
        Assert.Contains(messages, message => message.Contains("With choices on several axes"));
    }

    [Fact]
    public void The_css_grows_with_the_sum_of_the_choices()
    {
        static int Length(int choices)
        {
            var options = new AtomicStylesOptions();
            foreach (var axis in new[] { "a", "b", "c" })
            {
                options.ThemeAxes[axis] = Enumerable
                    .Range(10, choices)
                    .ToDictionary(
                        i => $"c{i}",
                        IDictionary<string, string> (i) => new Tokens { ["x"] = $"{axis}{i}", ["y"] = $"var(--x) {i}" }
                    );
            }

            var themes = ThemeReader.Read(options, new CustomMedia());
            return themes.Print(themes.TokenNames).Length;
        }

        Assert.InRange(Length(40), Length(4), 10 * Length(4));
    }

    [Fact]
    public void A_token_that_one_axis_decides_is_a_plain_declaration() =>
        Assert.Equal(
            """[data-density="compact"],:root,[data-density="default"]{--atomic-theme-density:default;--gap:1rem}"""
                + """[data-density="compact"]{--atomic-theme-density:compact;--gap:4px}""",
            Print(
                """{ "Themes": { "default": { "gap": "1rem" } }, "ThemeAxes": { "Density": { "compact": { "gap": "4px" } } } }"""
            )
        );

    [Fact]
    public void A_site_without_axes_gets_the_bytes_of_the_last_release() =>
        Assert.Equal(
            """
            [data-theme="dark"],[data-theme="sand" i],:root,[data-theme="default"]{--atomic-theme:default;--a:1;--b:var(--a)}
            [data-theme="dark"],[data-theme="sand" i],[data-theme="default"]{--c:initial}
            [data-theme="dark"]{--atomic-theme:dark;--a:2}[data-theme="sand" i]{--atomic-theme:sand;--c:3}
            @media print{:root:where(:not([data-theme])){--atomic-theme:dark;--a:2;--c:initial}}
            """.ReplaceLineEndings(""),
            Print(
                """
                { "Themes": { "default": { "a": 1, "b": "var(--a)" }, "Sand": { "a": 1, "c": 3 }, "dark": { "a": 2 } },
                  "ThemeMedia": { "dark": "print" } }
                """
            )
        );

    [Theory]
    [InlineData("""{ "theme": { "dark": {} } }""", "ThemeAxes:theme: The themes are an axis already")]
    [InlineData("""{ "style": { "flat": {} } }""", "data-style has another use")]
    [InlineData("""{ "a]{b": { "c": {} } }""", "such as 'density'")]
    [InlineData("""{ "density": "compact" }""", "ThemeAxes:density: 'compact' stands where a group")]
    [InlineData("""{ "density": { "gap": "4px" } }""", "ThemeAxes:density:gap: '4px' stands where a group")]
    [InlineData("""{ "density": { "compact": { "gap": "4px }" } } }""", "ThemeAxes:density:compact:gap: '4px }'")]
    public void A_wrong_axis_is_named_with_its_fix(string axes, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<Exception>(() => Print($$"""{ "ThemeAxes": {{axes}} }""")).Message);

    private static string Print(string section)
    {
        var themes = ThemeReader.Read(OptionsReader.Read(SettingsTests.Json(section).Build()), new CustomMedia());
        return themes.Print(themes.TokenNames);
    }

    /// <summary>Random settings and request tokens, with their flat merges worked out the plain way.</summary>
    private sealed class Seeded
    {
        private readonly Random random;
        private readonly Dictionary<string, Tokens> written = [];
        private readonly Tokens request = [];
        private readonly string byMedia;

        public Seeded(int seed)
        {
            random = new Random(seed);
            foreach (var key in Axes.SelectMany(axis => Choices.Select(choice => $"{axis}:{choice}")))
            {
                var share =
                    key == "theme:default" ? 0.8
                    : key.EndsWith("default", StringComparison.Ordinal) ? 0.05
                    : 0.25;
                written[key] = Names
                    .Where(_ => random.NextDouble() < share)
                    .ToDictionary(name => name, name => Value(name, key));
            }

            byMedia = random.Next(2) == 0 ? "a" : null;
            for (var count = seed % 3 == 0 ? 2 : 0; count > 0; count--)
            {
                var key = $"{Pick(Axes)}:{Pick(Choices[1..])}";
                request[$"{key}:{Pick(Names[..^1])}"] = $"own{count}";
            }

            HasCycle = (from t in Choices from b in Choices from d in Choices select Merge([t, b, d], [])).Any(merged =>
                merged.Keys.Any(name => Reaches(merged, name, name, merged.Count))
            );
        }

        public bool HasCycle { get; }

        public ThemeSet Read()
        {
            var options = new AtomicStylesOptions { ThemeMedia = { ["a"] = byMedia is null ? "print" : "screen" } };
            options.ThemeAxes["density"] = new Dictionary<string, IDictionary<string, string>>();
            options.ThemeAxes["brand"] = new Dictionary<string, IDictionary<string, string>>();
            foreach (var (key, tokens) in written)
            {
                var parts = key.Split(':');
                (parts[0] == "theme" ? options.Themes : options.ThemeAxes[parts[0]])[parts[1]] = tokens;
            }

            return ThemeReader.Read(options, new CustomMedia());
        }

        public string Css()
        {
            var themes = Read();
            var own = RequestThemes.Create(
                themes,
                [.. request.Select(token => KeyValuePair.Create(token.Key.Replace("theme:", ""), token.Value))]
            );
            Assert.Empty(own.Warnings);
            return themes.Print(themes.TokenNames) + own.Css;
        }

        public (string Html, Tokens Root, List<string> Expected) Tree()
        {
            var expected = new List<string>();
            string[] Choose(string[] outer, Tokens made)
            {
                string[] nearest = [.. Axes.Select((axis, i) => made.GetValueOrDefault(axis, outer[i]))];
                var merged = Merge(nearest, request);
                expected.Add(
                    string.Join(
                        ',',
                        Names.Select(name => Resolve(merged, name) ?? (name == "color-scheme" ? "normal" : ""))
                    )
                );
                return nearest;
            }

            string Element(string[] outer, int depth)
            {
                var made = SomeChoices();
                var nearest = Choose(outer, made);
                var inner = Enumerable.Range(0, depth == 0 ? 0 : 2).Select(_ => Element(nearest, depth - 1));
                return $"<div{string.Concat(made.Select(choice => $" data-{choice.Key}={choice.Value}"))}>{string.Concat(inner)}</div>";
            }

            var root = SomeChoices();
            return (Element(Choose([byMedia ?? "default", "default", "default"], root), depth: 3), root, expected);
        }

        private static Match ReferenceIn(string value) => Regex.Match(value, @"var\(--(\w+)(?:, (\w+))?\)");

        private static bool Reaches(Tokens merged, string from, string to, int steps) =>
            steps > 0
            && merged.TryGetValue(from, out var value)
            && ReferenceIn(value) is { Success: true, Groups: [_, var read, _] }
            && (read.Value == to || Reaches(merged, read.Value, to, steps - 1));

        private static string Resolve(Tokens merged, string name)
        {
            if (!merged.TryGetValue(name, out var value) || ReferenceIn(value) is not { Success: true } reference)
            {
                return value;
            }

            var read = Resolve(merged, reference.Groups[1].Value)
                ?? (reference.Groups[2].Success ? reference.Groups[2].Value : null);
            return read is null ? null : value.Replace(reference.Value, read).Replace(" ", "");
        }

        private Tokens Merge(string[] choices, Tokens own)
        {
            // Where the default theme lacks a token, an axis's default gives it.
            string[] keys =
            [
                "density:default",
                "brand:default",
                "theme:default",
                .. Axes.Zip(choices, (axis, choice) => $"{axis}:{choice}"),
            ];
            var merged = new Tokens();
            foreach (var key in keys)
            {
                var laidOver = own.Where(token => token.Key.StartsWith(key + ":", StringComparison.Ordinal));
                foreach (var (name, value) in written[key].Concat(laidOver))
                {
                    merged[name.Split(':')[^1]] = value;
                }
            }

            return merged;
        }

        // Most references run one way, so that most settings have no cycle.
        private string Value(string name, string key)
        {
            if (name == "color-scheme")
            {
                return Pick(["light", "dark"]);
            }

            var plain = $"{key.Replace(':', '-')}{random.Next(2)}";
            var earlier = Names[..Array.IndexOf(Names, name)];
            var read =
                earlier.Length == 0 || random.Next(4) == 0 ? Pick([.. Names[..^1].Except([name])]) : Pick(earlier);
            return random.Next(6) switch
            {
                0 or 1 => $"f({plain} var(--{read}))",
                2 => $"f(var(--{read}, none))",
                3 => "same",
                _ => plain,
            };
        }

        private Tokens SomeChoices() =>
            Axes.Where(_ => random.Next(5) < 2).ToDictionary(axis => axis, _ => Pick(Choices));

        private string Pick(string[] items) => items[random.Next(items.Length)];
    }
}
