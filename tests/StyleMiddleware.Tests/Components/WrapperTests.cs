using Bunit;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using StyleMiddleware.Components;
using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Components;

/// <summary>A style around another component. VendorTests has it in a browser.</summary>
public class WrapperTests : BunitContext
{
    [Fact]
    public void Only_what_the_caller_gives_is_passed_on_and_the_wrapper_s_own_parameters_stay()
    {
        var wrapper = Render<Around<Box>>(box => box.Add(p => p.Size, "large").Add(p => p.Title, "Hello"));
        var inner = wrapper.Instance.Component;
        Assert.Equal((4, "Hello", S.One.ToString()), (inner.Size, inner.Title, inner.Class.ToString()));
        Assert.Equal("Untitled", Render<Around<Box>>().Instance.Component.Title);
    }

    [Fact]
    public void An_attribute_that_is_no_longer_given_is_no_longer_passed_on()
    {
        var link = Render<Around<NavLink>>(first => first.AddUnmatched("rel", "next").AddUnmatched("class", S.Two));
        link.MarkupMatches($"<a rel='next' class='{S.Two}'></a>");
        link.Render(second => second.AddUnmatched("id", "a"));
        link.MarkupMatches($"<a id='a' class='{S.One}'></a>");
    }

    [Fact]
    public void What_it_does_not_allow_is_left_out() =>
        Render<StrictLink>(link => link.AddUnmatched("Class", $"js-hook {StyleSet.Create(S.Two, Sx.Mt(0))}"))
            .MarkupMatches($"<a rel='help' class='js-hook {StyleSet.Create(S.One, Sx.Mt(0))}'></a>");

    [Fact]
    public void Plain_child_content_goes_to_a_component_whose_content_takes_a_context()
    {
        var form = Render<Around<EditForm>>(given =>
            given.AddUnmatched("Model", new object()).AddChildContent("<i></i>")
        );
        Assert.NotNull(form.Find($"form.{S.One} > i"));
    }

    [Fact]
    public void Each_mistake_says_what_to_do()
    {
        string ErrorOf<T>(string name, object value)
            where T : IComponent =>
            Assert.Throws<InvalidOperationException>(() => Render<T>(given => given.AddUnmatched(name, value))).Message;

        Assert.Contains("Write Match=\"@…\"", ErrorOf<Around<NavLink>>("Match", "NavLinkMatch.All"));
        Assert.Matches(
            "an? Action, but EditForm takes an? EventCallback<EditContext>. Declare that \\[Parameter]",
            ErrorOf<Around<EditForm>>("OnSubmit", () => { })
        );
        Assert.Contains("StyledComponent<InputText, TValue>", ErrorOf<Around<InputText>>("ValueChanged", null));
        Assert.Contains("Box has no such parameter", ErrorOf<Around<Box>>("id", "a"));
        Assert.Contains("on an element around it", ErrorOf<Around<AntiforgeryToken>>("class", "a"));
        Assert.Contains(
            "no Value of the type Int32",
            Assert.Throws<InvalidOperationException>(() => new Number()).Message
        );
    }

    private sealed class Around<T> : StyledComponent<T>
        where T : IComponent
    {
        [Parameter]
        public string Size { get; set; }

        [Parameter]
        public string Title { get; set; }

        protected override StyleSet Style => S.One;
    }

    [StyleAllows("margin")]
    private sealed class StrictLink() : StyledComponent<NavLink>(new { rel = "help" })
    {
        protected override StyleSet Style => S.One;
    }

    private sealed class Number : StyledComponent<InputText, int>
    {
        protected override StyleSet Style => S.One;
    }

    private sealed class Box : ComponentBase
    {
        [Parameter]
        public StyleSet Class { get; set; }

        [Parameter]
        public int Size { get; set; } = 4;

        [Parameter]
        public string Title { get; set; } = "Untitled";

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Title);
    }
}
