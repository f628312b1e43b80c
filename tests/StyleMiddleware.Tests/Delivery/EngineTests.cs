using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Tests.Delivery;

/// <summary>Our two scripts and a strict policy, in each engine. Other tests go deeper in Chromium.</summary>
public class EngineTests
{
    private const string Prelude = """
        const value = (page, selector, name, pseudo) =>
            page.getComputedStyle(page.document.querySelector(selector), pseudo).getPropertyValue(name);

        // Only the full sheet has a rule for this class.
        const hasSheet = (page, onNoPage) => {
            page.document.querySelector('footer').className = onNoPage;
            return value(page, 'footer', 'text-indent') === '123px';
        };
        """;

    private static readonly string OnNoPage = Plain.Classes(Plain.Compile("text-indent: 123px"))[0];

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_page_is_styled_while_its_sheet_is_late_and_the_sheet_then_applies(Engine engine)
    {
        var released = new TaskCompletionSource();
        await using var server = await Server.StartAsync(null, app => app.Use(HoldSheetAsync));
        const string script = """
            const loading = visit('/Engines/Strict');
            const page = await until(() => frames[0].document.querySelector('footer') && frames[0]);
            const look = () => `${value(page, '#marked', 'padding-top')} ${value(page, '#marked', 'width')}`;
            const before = `${look()} ${hasSheet(page, onNoPage)}`;
            await fetch('/release');
            await loading;
            await until(() => hasSheet(page, onNoPage));
            return [before, look()];
            """;
        Assert.Equal(["1px 33px false", "1px 33px"], await RunAsync(engine, server, script));

        async Task HoldSheetAsync(HttpContext context, RequestDelegate next)
        {
            if (context.Request.Path == "/release")
            {
                released.SetResult();
                return;
            }

            if (Tab.Sheet.IsMatch(context.Request.Path))
            {
                await released.Task.WaitAsync(context.RequestAborted);
            }

            await next(context);
        }
    }

    // The first page is allowed by a nonce, and the second by hashes.
    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_fetched_fragment_is_styled_once_it_is_adopted(Engine engine)
    {
        const string script = """
            const looks = [];
            for (const path of ['/Mvc', '/Delivery/OutputCached']) {
                const page = await visit(path);
                // This window has no script of ours, so the text is read with its comments.
                const response = await fetch('/Delivery/Fragment');
                const html = await response.text();
                page.document.body.innerHTML = html;
                looks.push(value(page, 'p', 'width') === '92px' ? 'styled' : 'unstyled');
                page.atomicStyles.adopt(response, html);
                looks.push(`${value(page, 'p', 'width')} ${value(page, 'p', 'order')}`);
            }
            return looks;
            """;
        Assert.Equal(
            ["unstyled", "92px 2", "unstyled", "92px 2"],
            await RunAsync(engine, await Server.Usual.Value, script)
        );
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_chosen_theme_applies_is_stored_and_reaches_other_pages(Engine engine)
    {
        const string script = """
            const look = page => `${page.atomicTheme.get()} ${value(page, '#top', 'color')}`;
            const first = await visit('/Themes');
            first.atomicTheme.set('default');
            const looks = [look(first)];

            const button = first.document.querySelector('button');
            button.click();
            looks.push(look(first), button.getAttribute('aria-pressed'), localStorage.getItem('atomic-theme'));

            const second = await visit('/Themes');
            looks.push(look(second));
            second.atomicTheme.set('round');
            await until(() => first.atomicTheme.get() === 'round');
            return [...looks, value(first, '#top', 'border-top-left-radius')];
            """;
        const string dark = "dark rgb(254, 254, 254)";
        Assert.Equal(
            ["default rgb(1, 1, 1)", dark, "true", "dark", dark, "20px"],
            await RunAsync(engine, await Server.Usual.Value, script)
        );
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_strict_policy_blocks_the_unmarked_tags_and_nothing_else(Engine engine)
    {
        const string policy =
            "default-src 'self'; style-src 'self' {inline}; script-src 'self' {inline}; report-uri /report";
        var reports = new ConcurrentQueue<string>();
        await using var server = await Server.StartAsync(null, TakeReports, $"AtomicStyles:Csp:Policy={policy}");

        // The image is a last violation, made on purpose. Once it is reported, so are those before it.
        const string script = """
            const page = await visit('/Engines/Strict');
            await until(() => hasSheet(page, onNoPage));
            const response = await page.fetch('/Delivery/Fragment');
            page.atomicStyles.adopt(response, await response.text());
            page.atomicTheme.set('dark');
            page.document.body.insertAdjacentHTML('beforeend', '<img src="data:image/png,">');

            await until(async () => {
                const reported = await (await fetch('/reported')).json();
                return reported.length >= 3 && reported.includes('img-src');
            });
            const { marked, unmarked } = page.document.documentElement.dataset;
            return [`${marked} ${value(page, '#marked', 'order')}`, `${unmarked} ${value(page, '#unmarked', 'order')}`];
            """;
        Assert.Equal(["ran 7", "undefined 0"], await RunAsync(engine, server, script));
        Assert.Equal(["img-src", "script-src-elem", "style-src-elem"], reports.Order(StringComparer.Ordinal));

        void TakeReports(WebApplication app)
        {
            app.MapGet("/reported", reports.ToArray);
            app.MapPost("/report", async context => reports.Enqueue(await ReadDirectiveAsync(context.Request)));
        }
    }

    private static async Task<string> ReadDirectiveAsync(HttpRequest request)
    {
        var report = await JsonSerializer.DeserializeAsync<JsonElement>(request.Body);
        return report.GetProperty("csp-report").GetProperty("effective-directive").GetString();
    }

    private static Task<string[]> RunAsync(Engine engine, Server server, string script) =>
        Engines.RunAsync<string[]>(engine, $"async onNoPage => {{\n{Prelude}\n{script}\n}}", OnNoPage, server.Url);
}
