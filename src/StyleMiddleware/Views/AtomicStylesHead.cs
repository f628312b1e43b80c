using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using StyleMiddleware.Delivery;

namespace StyleMiddleware;

/// <summary>The place of the page's styles, in the <c>&lt;head&gt;</c> of a statically rendered Razor component.</summary>
public sealed class AtomicStylesHead : ComponentBase
{
    private string html = "";

    /// <summary>Whether to write the theme switcher's script too.</summary>
    [Parameter]
    public bool ThemeScript { get; set; }

    /// <inheritdoc/>
    protected override Task OnInitializedAsync()
    {
        var page = Page.Current ?? throw Page.MissingMiddleware();
        var script = ThemeScript ? Delivery.ThemeScript.Html(page) : "";
        html = script + page.Head.Offer(isChosen: true).AsComment();
        return page.Themes.LoadAsync();
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddMarkupContent(0, html);
}
