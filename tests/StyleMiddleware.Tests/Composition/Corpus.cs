using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Composition;

/// <summary>
/// One site, built from the package, that holds every style under test. Each page shows a list of compositions; a test
/// then compares each element with one that has a single plain class.
/// </summary>
internal sealed class Corpus : IAsyncDisposable
{
    public const string Content = "<i>x</i>";

    private readonly List<string> styles = [];
    private Server server;

    public static Lazy<Task<Corpus>> Built { get; } = Suite.Once(BuildAsync);

    public string Url => server.Url;

    public string BootstrapCss { get; private set; }

    public string[] BootstrapNames { get; private set; }

    /// <summary>The texts of each composition, by page.</summary>
    public Dictionary<string, string[][]> Pages { get; } = [];

    public Task<string> HtmlAsync(string page) => server.HtmlAsync(page);

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private static async Task<Corpus> BuildAsync()
    {
        var (corpus, random) = (new Corpus(), new Random(3));
        var site = await Workshop.NewAsync("webapp", "Corpus");
        corpus.BootstrapCss = await File.ReadAllTextAsync(
            Path.Combine(site, "wwwroot/lib/bootstrap/dist/css/bootstrap.css")
        );
        Directory.Delete(Path.Combine(site, "wwwroot/lib"), recursive: true);
        var bootstrap = BootstrapClasses.Read(corpus.BootstrapCss);
        corpus.BootstrapNames = [.. bootstrap.Keys];
        var classes = bootstrap.Values.Select(corpus.Add).ToArray();

        // Bootstrap's classes collide when they start with the same property. Those that select other classes stay out:
        // a rule that reaches another element is the stated exception to plain CSS.
        var rivals = classes
            .Where(i => !Regex.IsMatch(corpus.styles[i], @"&[^{,]*[ >+~][^{, ]"))
            .GroupBy(i => Regex.Match(corpus.styles[i], @"\{\s*-*([a-z]+)[\w-]*:").Groups[1].Value)
            .Select(group => group.ToArray())
            .Where(group => group.Length > 3)
            .ToArray();
        var generator = new RandomStyles(seed: 4);
        var groups = Enumerable
            .Range(0, RandomStyles.GroupCount)
            .Select(group => Enumerable.Range(0, 80).Select(_ => corpus.Add(generator.Next(group))).ToArray())
            .ToArray();
        int[][] Draw(int[][] pools, int count) =>
            [.. Enumerable.Range(0, count).Select(i => random.GetItems(pools[i % pools.Length], random.Next(2, 5)))];

        corpus.AddPage(site, "Written", [.. Draw(groups, 2000), .. Draw(rivals, 400)], written: true);
        corpus.AddPage(site, "Looped", [.. Draw(groups, 2000), .. Draw(rivals, 400)], written: false);
        corpus.AddPage(site, "Bootstrap", [.. classes.Select(i => new[] { i })], written: false);
        corpus.AddPage(
            site,
            "Cases",
            [.. KnownCases.All.Select(row => row.Styles.Select(corpus.Add).ToArray())],
            written: true
        );

        var members = corpus.styles.Select(
            (css, i) =>
                $"#pragma warning {(i < classes.Length ? "restore" : "disable")} ATOM012\n[Css({JsonSerializer.Serialize(css)})] public static partial StyleSet S{i} {{ get; }}"
        );
        Workshop.Write(
            site,
            "C.cs",
            $$"""
            // Overriding is the point here. Any other warning fails the build: on Bootstrap it would be a false alarm.
            #pragma warning disable ATOM014, ATOM016
            [assembly: GlobalCss("@layer low, high;")]
            public static partial class C
            {
                {{string.Join('\n', members)}}
                public static StyleSet Compose(string list) => list.Split(',').Aggregate(StyleSet.Empty, (set, i) => [set, (StyleSet)typeof(C).GetProperty("S" + i)!.GetValue(null)!]);
            }
            """
        );
        File.AppendAllText(Path.Combine(site, "Pages/_ViewImports.cshtml"), "@addTagHelper *, StyleMiddleware\n");
        Workshop.Write(
            site,
            "Pages/Shared/_Layout.cshtml",
            "<!DOCTYPE html><html><head></head><body>@RenderBody()</body></html>"
        );
        Workshop.Edit(site, "Program.cs", "app.UseRouting();", "app.UseAtomicStyles();");
        corpus.server = await Server.RunAsync(
            await Workshop.PublishAsync(site),
            "Corpus",
            ["AtomicStyles:InlineLimit=100000000"]
        );
        return corpus;
    }

    private int Add(string css)
    {
        styles.Add(css);
        return styles.Count - 1;
    }

    private void AddPage(string site, string name, int[][] compositions, bool written)
    {
        Pages[name] = [.. compositions.Select(parts => parts.Select(i => styles[i]).ToArray())];
        var view = new StringBuilder("@page\n");
        _ = written
            ? view.AppendJoin(
                '\n',
                compositions.Select(parts =>
                    $"<div style-name=\"[{string.Join(", ", parts.Select(i => $"C.S{i}"))}]\">{Content}</div>"
                )
            )
            : view.Append("@foreach (var list in \"")
                .AppendJoin(' ', compositions.Select(parts => string.Join(',', parts)))
                .Append($"\".Split(' ')) {{ <div style-name=\"C.Compose(list)\">{Content}</div> }}");
        Workshop.Write(site, $"Pages/{name}.cshtml", view.ToString());
    }
}
