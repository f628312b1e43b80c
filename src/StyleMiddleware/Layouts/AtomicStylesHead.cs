using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;
using StyleMiddleware.Layouts;
using StyleMiddleware.Pages;
using StyleMiddleware.Sites;

namespace StyleMiddleware;

/// <summary>
/// The place of the page's styles, in the <c>&lt;head&gt;</c> of a statically rendered Razor component.
/// </summary>
public sealed class AtomicStylesHead : ComponentBase
{
    private string html = "";
    private StandaloneComponent? document;

    /// <summary>Whether to write the theme switcher's script too. A standalone document never has it.</summary>
    [Parameter]
    public bool ThemeScript { get; set; }

    /// <summary>
    /// Whether the document is one such as a mail, whose styles need no link, script or nonce.
    /// Outside a request, it always is.
    /// </summary>
    [Parameter]
    public bool Standalone { get; set; }

    /// <summary>In a standalone document, the theme whose tokens are written into the values.</summary>
    [Parameter]
    public string? Theme { get; set; }

    [CascadingParameter]
    private HttpContext? Request { get; set; }

    // The renderer sets it before any other member is used.
    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    /// <inheritdoc/>
    protected override async Task OnInitializedAsync()
    {
        // Work that a request has started can outlast it.
        var page = PageReceiver.Current is { IsOpen: true } open ? open : null;
        if (Standalone || (page is not { CanCarryDocument: true } && Request is null))
        {
            document = new StandaloneComponent(
                page?.Site ?? StyleHost.For(Services).Current.Site,
                page,
                StateHasChanged
            );
        }
        else
        {
            html = OfferTo(Page.Require(page?.Context ?? throw Page.MissingMiddleware()).Head);
        }

        await (page?.Themes.LoadAsync() ?? Task.CompletedTask);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder) =>
        builder.AddMarkupContent(0, document?.Html(Theme) ?? html);

    private string OfferTo(PageHead head)
    {
        if (!string.IsNullOrEmpty(Theme))
        {
            throw new InvalidOperationException(
                "'Theme' on <AtomicStylesHead> needs Standalone=\"true\". "
                    + "For a page's theme, write data-theme on <html>."
            );
        }

        var script = ThemeScript ? HeadScripts.Theme(head) : "";
        return script + head.Offer(isChosen: true).AsComment();
    }
}
