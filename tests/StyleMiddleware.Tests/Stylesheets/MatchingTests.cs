using System.Text;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>The scanner and the index of selectors, against what each engine's own parser and matcher say.</summary>
public class MatchingTests
{
    private const string Ask = """
        async ({ pages, selectors }) => {
            const isValid = selectors.map(selector => {
                const sheet = new CSSStyleSheet();
                sheet.replaceSync(`b,${selector}{}`);
                return sheet.cssRules.length === 1;
            });
            const frame = await visit('/_stage/empty');
            const roots = root => [root, ...[...root.querySelectorAll('template')].flatMap(own => own.content ? roots(own.content) : [])];
            return { isValid, pages: pages.map(html => {
                frame.document.open();
                frame.document.write(`${html}<atomic-barrier></atomic-barrier>`);
                frame.document.close();
                const barrier = frame.document.querySelector('atomic-barrier');
                const isInBody = barrier?.parentNode === frame.document.body;
                barrier?.remove();
                const all = roots(frame.document);
                const matches = selector => {
                    try { return all.some(root => root.querySelector(selector)); } catch { return false; }
                };
                const names = all.flatMap(root => [...root.querySelectorAll('*')]).flatMap(element => [
                    '1' + element.localName, ...[...element.classList].map(name => '2' + name),
                    ...element.id ? ['3' + element.id] : [], ...element.getAttributeNames().map(name => '4' + name)]);
                return { isInBody, names, matching: selectors.flatMap((selector, index) => isValid[index] && matches(selector) ? index : []) };
            }) };
        }
        """;

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task No_name_that_a_browser_finds_is_missed_and_no_selector_that_matches_is_left_out(Engine engine)
    {
        var random = new RandomPages(seed: (int)engine);
        var whole = Enumerable.Range(0, 600).Select(_ => Encoding.UTF8.GetBytes(random.Markup())).ToList();
        var scans = whole.ConvertAll(html => PageScanner.Scan(html));
        var pages = whole
            .Zip(scans, (html, scan) =>
                Encoding.UTF8.GetString(html, 0, scan.Body.LastPlace ?? 0) + (scan.Body.EndsParagraph ? "</p>" : "")
            )
            .ToList();
        var selectors = Enumerable.Range(0, 600).Select(_ => random.Selector()).ToList();
        var answer = await Engines.RunAsync<Answer>(engine, Ask, new { pages, selectors });
        var indexed = selectors.ConvertAll(selector => Assert.Single(IndexedSelector.ReadList(selector)));
        Assert.Empty(
            indexed
                .Where((selector, index) => !answer.IsValid[index] && !selector.MayBeInvalid)
                .Select(selector => selector.Text)
        );

        var read = pages.Select((html, index) => (html, seen: answer.Pages[index], scans[index].Names)).ToList();
        foreach (var (html, seen, names) in read)
        {
            var missed = seen.Names.Where(name =>
                !names.Hashes.Contains(PageNames.HashOf((NameKind)(name[0] - '0'), Encoding.UTF8.GetBytes(name[1..])))
            );
            var leftOut = seen
                .Matching.Select(index => indexed[index])
                .Where(selector => !selector.CanMatch(names))
                .Select(selector => selector.Text);
            Assert.True(!missed.Concat(leftOut).Any(), $"{string.Join(", ", missed.Concat(leftOut))} in {html}");
        }

        // Neither giving up nor keeping everything would pass.
        Assert.InRange(read.Count(page => page.seen.IsInBody), 590, 600);
        Assert.InRange(read.Sum(page => page.seen.Matching.Length), 10_000, int.MaxValue);
        Assert.InRange(read.Average(page => indexed.Count(selector => selector.CanMatch(page.Names))), 1, 400);
    }

    private sealed record Answer(bool[] IsValid, Seen[] Pages);

    private sealed record Seen(bool IsInBody, string[] Names, int[] Matching);
}
