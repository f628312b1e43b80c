namespace StyleMiddleware.Tests.Components;

public class FrameworkTagsTests
{
    [Fact]
    public async Task A_styled_element_that_is_a_form_has_a_real_form_s_fields_and_its_post_is_accepted()
    {
        await using var tab = await Tab.OpenAsync($"{(await Server.Usual.Value).Url}/Features/Forms?forms");
        const string Token = "__RequestVerificationToken";
        Assert.Equal(
            [
                $"real IsOn,,{Token},IsOn",
                $"styled IsOn,,{Token},IsOn",
                $"helped {Token}",
                $"written {Token}",
                "elsewhere ",
                "getting ",
            ],
            await tab.Page.EvaluateAsync<string[]>(
                "[...document.forms].map(form => `${form.id} ${[...form.elements].map(field => field.name)}`)"
            )
        );

        await tab.Page.CheckAsync("#styled [type=checkbox]");
        await tab.Page.ClickAsync("#styled button");
        await tab.Page.GetByText("Posted True").WaitForAsync();
    }

    [Fact]
    public async Task A_styled_element_that_is_an_option_is_selected_by_its_select()
    {
        await using var tab = await Tab.OpenAsync($"{(await Server.Usual.Value).Url}/Features/Forms");
        Assert.Equal("M", await tab.Page.InputValueAsync("select"));
    }
}
