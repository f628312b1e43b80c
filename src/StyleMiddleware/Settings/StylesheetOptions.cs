namespace StyleMiddleware.Settings;

// Not in the namespace that every site imports, where its name could clash with a site's own.

/// <summary>Critical CSS for the stylesheets that the site links itself.</summary>
public sealed class StylesheetOptions
{
    /// <summary>
    /// Whether each link to a stylesheet that the app serves gets a block with the rules that can match the page, and then
    /// loads without blocking.
    /// </summary>
    public bool Critical { get; set; }

    /// <summary>
    /// Files whose links stay as they are. A path covers all below it, as in <see cref="CspOptions.Paths"/>.
    /// </summary>
    public IList<string> Except { get; } = [];

    /// <summary>
    /// Classes, ids, tags and attributes that a script file adds before first paint. <c>:hover</c> and <c>:focus</c> keep
    /// the rules of those states.
    /// </summary>
    public IList<string> Keep { get; } = [];

    /// <summary>
    /// Starts of URLs on other sites, such as <c>https://cdn.example.com/npm/</c>. The server downloads the stylesheets
    /// below them in the background, to make their blocks.
    /// </summary>
    public IList<string> Remote { get; } = [];

    /// <summary>
    /// Starts of URLs, or paths of the app, whose stylesheets first paint can do without. They get no block, and
    /// nothing waits for them.
    /// </summary>
    public IList<string> Late { get; } = [];
}
