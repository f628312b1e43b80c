using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Tests.Composition;

public class RejectedValueTests
{
    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task Compositions_with_arguments_that_the_browser_rejects_compute_what_plain_css_would(Engine engine)
    {
        var styles = new RandomStyles(seed: 5);
        RandomCall[] NextList(int group) => [styles.NextCall(group), styles.NextCall(group), styles.NextCall(group)];
        var lists = Enumerable.Range(0, 512).Select(i => NextList(i % RandomStyles.GroupCount)).ToArray();

        var compositions = lists.Select(calls => calls.Select(call => call.Css).ToArray());
        await Twins.AssertAlikeAsync(engine, [.. compositions], Twins.Markup([.. lists.Select(Compose)]));
    }

    // The second visit takes part of the page from <cache>.
    [Fact]
    public async Task On_a_page_the_earlier_declaration_applies_where_an_argument_is_rejected() =>
        await Tab.AssertStyledAsync($"{(await Server.Usual.Value).Url}/Engines/Rejected");

    private static IReadOnlyList<Rule> Compose(RandomCall[] calls) =>
        Composer.Rules(Composer.Join([.. calls.Select(call => Plain.Call(call.Template, call.Arguments))]));
}
