using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>Requests a second for each <see cref="Shape"/>.</summary>
internal static class Shapes
{
    private const string Release = "0f6a1a6";

    private const string Start = "@addTagHelper *, Site\n@{ var first = Counter.Take(200); }\n";

    private const string Shared = """
        using Microsoft.AspNetCore.Razor.TagHelpers;

        public static class Counter
        {
            private static int last;

            public static int Take(int count) => Interlocked.Add(ref last, count);
        }

        """;

    private const string OurCode = """
        public static partial class S
        {
            [Css("height: 1rem; border-radius: 2px; background: teal")] public static partial StyleSet Bar { get; }

            public static StyleSet Pick(bool odd) => odd ? S1 : S2;
        }

        public sealed class AppButton() : StyledElement("button")
        {
            public bool Odd { get; set; }

            protected override StyleSet Style => [S.S3, Odd ? S.S1 : S.S2];
        }

        public sealed class AppAction() : StyledElement("button", new { type = "button" })
        {
            protected override StyleSet Style => S.S3;
        }
        """;

    private const string TwinCode = """
        public sealed class AppButton : TagHelper
        {
            public bool Odd { get; set; }

            public override void Process(TagHelperContext context, TagHelperOutput output)
            {
                output.TagName = "button";
                output.Attributes.SetAttribute("class", Odd ? "{[S.S3, S.S1]}" : "{[S.S3, S.S2]}");
            }
        }

        public sealed class AppAction : TagHelper
        {
            public override void Process(TagHelperContext context, TagHelperOutput output)
            {
                output.TagName = "button";
                output.Attributes.SetAttribute("type", "button");
                output.Attributes.SetAttribute("class", "{S.S3}");
            }
        }
        """;

    public static async Task MeasureAsync(Sites sites, Report report)
    {
        using var ours = await StartOursAsync(sites);
        using var twin = await StartTwinAsync(sites, ours);
        Compare(report, ours, twin, hasTargets: true);
    }

    /// <summary>The same rows, against the same site with the package of the last release.</summary>
    public static async Task CompareWithReleaseAsync(Sites sites, Report report)
    {
        using var released = await StartOursAsync(await Sites.CreateAsync(Release));
        using var ours = await StartOursAsync(sites);
        Compare(report, ours, released, hasTargets: false);
    }

    private static void Compare(Report report, Running ours, Running other, bool hasTargets)
    {
        (string Page, string What, double? AtLeast)[] rows =
        [
            .. Shape.All.Select(shape => (shape.Page, shape.What, shape.AtLeast)),
            ("json", "A JSON endpoint", 0.97),
            ("a.txt", "A static file", 0.97),
        ];
        foreach (var (page, what, atLeast) in rows)
        {
            var styled = new Load(ours, "/" + page);
            var plain = new Load(other, "/" + page);
            Load.Compare(styled, plain);
            report.Add(
                hasTargets ? what : $"{what}, against {Release}",
                styled.Rates,
                plain.Rates,
                "/s",
                hasTargets ? atLeast : null
            );
        }
    }

    private static async Task<Running> StartOursAsync(Sites sites)
    {
        var classLists = string.Concat(Shape.Styles.Select(style => $"<p style-name='@({style})'></p>"));
        var pages = Shape.All.Select(shape => (shape.Page, Start + Sites.Document(shape.Ours)));
        var site = sites.WriteSite("shapes", SmallStyle.Many(100), [.. pages, ("Classes", classLists)]);
        sites.Write("shapes/Code.cs", Shared + OurCode);
        sites.Write("shapes/wwwroot/a.txt", Shared);
        return await Running.StartAsync(await Sites.PublishAsync(site));
    }

    // The twin's views are made from what ours sent, so that both send the same body.
    private static async Task<Running> StartTwinAsync(Sites sites, Running ours)
    {
        var classLists = Regex.Matches(await ours.Client.GetStringAsync("/Classes"), "<p class=\"(.*?)\"");
        string WithClasses(string text) =>
            Shape
                .Styles.Zip(classLists, (style, match) => (Hole: $"{{{style}}}", Classes: match.Groups[1].Value))
                .Aggregate(text, (filled, next) => filled.Replace(next.Hole, next.Classes));

        var sent = new Dictionary<Shape, string>();
        foreach (var shape in Shape.All)
        {
            sent[shape] = await ours.Client.GetStringAsync("/" + shape.Page);
        }

        var pages = Shape.All.Select(shape =>
            (shape.Page, Start + Sites.Document(WithClasses(shape.Twin), Sites.OwnLink))
        );
        var site = sites.WriteSite("shapes-twin", styles: null, pages);
        sites.Write("shapes-twin/Code.cs", Shared + WithClasses(TwinCode));
        sites.Write("shapes-twin/wwwroot/a.txt", Shared);
        var twin = await Running.StartAsync(await Sites.PublishAsync(site));
        foreach (var shape in Shape.All.Where(shape => !shape.IsDynamic))
        {
            if (Sites.BodyOf(await twin.Client.GetStringAsync("/" + shape.Page)) != Sites.BodyOf(sent[shape]))
            {
                twin.Dispose();
                throw new InvalidOperationException($"The two sites do not send the same body for /{shape.Page}.");
            }
        }

        return twin;
    }
}
