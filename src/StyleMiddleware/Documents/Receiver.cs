using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.Delivery;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Documents;

/// <summary>
/// What views render into, when that is only a string. A <see cref="PageReceiver"/> is one that is a response.
/// </summary>
internal class Receiver : IReceiver
{
    public Receiver(HttpContext context, Site site, PageThemes themes)
    {
        Themes = themes;
        Context = context;
        Site = site;
        Collector = new Collector(this);
    }

    public HttpContext Context { get; }

    public Site Site { get; }

    public Collector Collector { get; }

    public PageThemes Themes { get; }

    /// <summary>The latest standalone document that views have begun here.</summary>
    public StandaloneSlot? Document { get; private set; }

    /// <summary>Whether elements say which styles they came from.</summary>
    public bool NamesStyles => Site.IsDevelopment;

    public SiteRoot Root => Site.Sheet.RootFor(Context.Request.PathBase);

    public HtmlEncoder Encoder => Context.RequestServices.GetService<HtmlEncoder>() ?? HtmlEncoder.Default;

    /// <summary>Whether what has been collected may be partly a response's own markup.</summary>
    public virtual bool HasOwnMarkup => false;

    /// <param name="theme">The theme to write into its values, if any.</param>
    /// <param name="isAskedFor">Whether the view says so. If not, a document that uses no style gets no CSS.</param>
    public StandaloneSlot BeginDocument(string? theme, bool isAskedFor) =>
        Document = new StandaloneSlot(this, theme, isAskedFor);

    /// <summary>Lets go of what only a finished standalone document used.</summary>
    /// <param name="names">How often the document has each class.</param>
    /// <param name="css">The document's style elements.</param>
    /// <returns>Those, as they are to be written.</returns>
    public virtual InlineText[] EndDocument(Dictionary<string, int> names, InlineText[] css)
    {
        using var reading = Collector.Read();

        // The styles that the document turned into text itself were told to the current page, and the others to us.
        var used = reading.Used;
        PageReceiver.Current?.Forget(
            names.ToDictionary(name => name.Key, name => name.Value - used.CountUses(name.Key))
        );
        used.Clear();
        return css;
    }

    public void Warn(string warning) => Site.Logger.LeftOut(warning);

    public virtual void Missed(RequiredCss required) { }
}
