using Microsoft.AspNetCore.Http;
using StyleMiddleware.Collecting;
using StyleMiddleware.Delivery;

namespace StyleMiddleware.Views;

/// <summary>
/// The styles of a standalone document made of components. Its head renders again as the rest uses more.
/// </summary>
internal sealed class StandaloneComponent
{
    private readonly Site site;
    private readonly Page? page;
    private readonly Action render;
    private readonly RendererStyles? renderer = RendererStyles.Current;
    private readonly HashSet<RequiredCss> requirements = [];
    private readonly HashSet<string> warned = [];

    /// <param name="site">The site.</param>
    /// <param name="page">The response that is being served meanwhile, if any.</param>
    /// <param name="render">Renders the head again.</param>
    public StandaloneComponent(Site site, Page? page, Action render)
    {
        this.site = site;
        this.page = page;
        this.render = render;
        renderer?.Attach(render);

        // The document's own component has rendered already, and told the page.
        var earlier = Take();
        page?.Forget(earlier.SelectMany(required => required.Rules).CountBy(rule => rule.Name).ToDictionary());
    }

    public string Html(string? theme)
    {
        Take();
        var themes = page?.Themes.All ?? site.Themes.Configured;
        var root = page?.Root ?? site.Sheet.RootFor(PathString.Empty);
        var css = StandaloneCss.For(RequiredCss.Union(requirements), site.Sheet, themes, theme, root);
        page?.Head.NoteStandalone(css);
        return StandaloneCss.Html(css);
    }

    private List<RequiredCss> Take()
    {
        var taken = renderer?.Take(render) ?? [];
        requirements.UnionWith(taken);
        foreach (var warning in taken.SelectMany(required => required.Warnings).Where(warned.Add))
        {
            site.Logger.LeftOut(warning);
        }

        return taken;
    }
}
