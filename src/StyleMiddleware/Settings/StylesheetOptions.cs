namespace StyleMiddleware.Settings;

// Not in the namespace that every site imports, where its name could clash with a site's own.

/// <summary>Critical CSS for the stylesheets that the site links itself.</summary>
public sealed class StylesheetOptions
{
    /// <summary>
    /// Whether each link to one of the app's own files gets a block with the rules that can match the page, and then
    /// loads without blocking.
    /// </summary>
    public bool Critical { get; set; }

    /// <summary>
    /// Files whose links stay as they are. A path covers all below it, as in <see cref="CspOptions.Paths"/>.
    /// </summary>
    public IList<string> Except { get; } = [];

    /// <summary>Classes, ids, tags and attributes that a script file adds before first paint.</summary>
    public IList<string> Keep { get; } = [];
}
