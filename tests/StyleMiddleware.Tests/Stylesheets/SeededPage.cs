using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>A page that mixes links, styles, scripts and flushes, whose files compete and arrive in any order.</summary>
internal sealed class SeededPage
{
    private const string Flush = "\0";

    // A resize observer runs last before a paint. Each script renders an element that no block knows, and measures it.
    private const string Observer = """
        <script>
        const seen = { scripts: [], frames: new Set(), hasEarlyFrame: false };
        const probes = () => [...document.querySelectorAll('p')].map(p => `${p.id} ${getComputedStyle(p).order} ${getComputedStyle(p).flexGrow}`);
        const sheets = () => [...document.querySelectorAll('link, style')].map(tag => tag.outerHTML).join('');
        function look(who) {
            const made = document.documentElement.appendChild(document.createElement('div'));
            made.className = 'm' + 'ade';
            seen.scripts.push(`${who}: ${made.offsetHeight} ${probes()} ${document.body && sheets()}`);
            made.remove();
        }
        const sizes = new ResizeObserver(() => {
            if (!document.querySelector('atomic-barrier') && document.readyState === 'loading') return;
            probes().forEach(probe => seen.frames.add(probe));
            seen.hasEarlyFrame ||= !!document.querySelector('[data-waits]');
        });
        (function frame() { sizes.disconnect(); sizes.observe(document.documentElement); requestAnimationFrame(frame); })();
        window.report = () => ({ ...seen, frames: [...seen.frames], last: probes(), markup: document.documentElement.outerHTML });
        </script>
        """;

    private static readonly string[] Caching = ["no-cache", "no-store", "max-age=60"];

    private readonly Random random;
    private readonly int seed;
    private readonly string html;

    /// <param name="seed">Decides all of it.</param>
    /// <param name="endsInScript">Without one, WebKit itself runs deferred scripts before the CSS has come.</param>
    public SeededPage(int seed, bool endsInScript)
    {
        this.seed = seed;
        random = new Random(seed);
        var links = Repeat(random.Next(1, 4), Stylesheet);
        var script = Pick("", "", "", Script("defer"), Script("type=module"), "<script>look('head')</script>");
        var afterHead = random.Next(6) == 0 ? Stylesheet(9) : "";
        var body =
            Part(0)
            + Repeat(random.Next(2, 6), index => Pick(Part(index + 1), Part(index + 1), Flush, AnyScript(index)));
        html =
            $"<!DOCTYPE html><html><head>{Observer}{links}{script}</head>{afterHead}<body>{body}{(endsInScript ? Script("") : AnyScript(9))}</body></html>";
    }

    public string Path => $"/seeded/{seed}";

    public List<(string Path, string Text)> Files { get; } = [];

    public static void Serve(WebApplication app, List<SeededPage> pages)
    {
        SlowCss(app, request =>
        {
            request.HttpContext.Response.Headers.CacheControl = request.Query["caching"];
            return Task.Delay(int.Parse(request.Query["delay"], null));
        });
        pages.ForEach(page => app.MapGet(page.Path, page.SendAsync));
    }

    private static string Repeat(int count, Func<int, string> make) =>
        string.Concat(Enumerable.Range(0, count).Select(make));

    private async Task SendAsync(HttpContext context)
    {
        context.Response.ContentType = "text/html; charset=utf-8";
        foreach (var part in html.Split(Flush))
        {
            await context.Response.WriteAsync(part);
        }
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Rules() =>
        Repeat(3, index =>
            Pick(
                "",
                $".c{index}{{order:{random.Next(1, 99)}}}",
                $".c{index}{{order:{random.Next(1, 99)};flex-grow:{random.Next(1, 99)}}}"
            )
        ) + $".made{{height:{random.Next(1, 99)}px}}";

    private string Url(string name) => $"/{name}?delay={random.Next(1, 5) * 80}&caching={Pick(Caching)}";

    private string Stylesheet(int index)
    {
        var name = $"{seed}-{index}.css";
        Files.Add(("imported-" + name, Rules()));
        Files.Add((name, Pick("", "", $"@import '{Url("imported-" + name)}';") + Rules()));
        var more = Pick(
            "",
            "",
            " media=\"screen\"",
            " media=\"(width < 1px)\"",
            " crossorigin=\"anonymous\"",
            " media=\"\""
        );
        return Link(Url(name), more) + Pick("", "", "", $"<style>{Rules()}</style>");
    }

    private string Part(int index) =>
        $"<div><p id=p{index} class=c{random.Next(3)}>{Repeat(30, _ => "Some words. ")}</p>{(index > 0 && random.Next(4) == 0 ? AnyScript(index) : "")}</div>";

    private string Script(string attribute)
    {
        var name = $"{seed}-{Files.Count}.js";
        Files.Add((name, $"look('{name}')"));
        return $"<script src=/{name} {attribute}></script>";
    }

    private string AnyScript(int index) =>
        Pick(
            $"<script>look('inline {index}')</script>",
            $"<script>addEventListener('DOMContentLoaded', () => look('loaded {index}'))</script>",
            Script(""),
            Script("defer"),
            Script("type=module")
        );
}
