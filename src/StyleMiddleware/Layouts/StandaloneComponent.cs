using Microsoft.AspNetCore.Http;
using StyleMiddleware.Collecting;
using StyleMiddleware.Delivery;
using StyleMiddleware.Documents;

namespace StyleMiddleware.Layouts;

/// <summary>
/// The styles of a standalone document made of components. Its head renders again as the rest uses more.
/// </summary>
internal sealed class StandaloneComponent : IDocument
{
    private readonly Site site;
    private readonly PageReceiver? page;
    private readonly Action render;
    private readonly List<RequiredCss> earlier;
    private readonly HashSet<RenderBatch> batches = [];
    private readonly HashSet<string> warned = [];

    /// <param name="site">The site.</param>
    /// <param name="page">The response that is being served meanwhile, if any.</param>
    /// <param name="render">Renders the head again.</param>
    public StandaloneComponent(Site site, PageReceiver? page, Action render)
    {
        this.site = site;
        this.page = page;
        this.render = render;
        if (RendererStyles.Current is null)
        {
            site.Security.Warnings.Once(RendererStyles.UnknownRenderer);
        }

        // The document's own component has rendered already, and told the page.
        earlier = RendererStyles.Current?.Begin(this) ?? [];
        page?.Forget(earlier.SelectMany(required => required.Rules).CountBy(rule => rule.Name).ToDictionary());
    }

    public void Take(RenderBatch batch)
    {
        batches.Add(batch);
        render();
    }

    public string Html(string? theme)
    {
        batches.RemoveWhere(batch => batch.Owner != this);
        var required = RequiredCss.Union([.. earlier, .. batches.SelectMany(batch => batch.Used)]);
        foreach (var warning in required.Warnings.Where(warned.Add))
        {
            site.Logger.LeftOut(warning);
        }

        var themes = page?.Themes.All ?? site.Themes.Configured;
        var root = page?.Root ?? site.Sheet.RootFor(PathString.Empty);
        var css = StandaloneCss.For(required, site.Sheet, themes, theme, root);
        return StandaloneCss.Html(page?.NoteStandalone(css) ?? css);
    }
}
