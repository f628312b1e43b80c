namespace StyleMiddleware.Settings;

// Not in the namespace that every site imports, where its name could clash with a site's own.

/// <summary>Which theme tokens a page's critical CSS has. The sheet has them all.</summary>
public enum TokenInlining
{
    /// <summary>Every token, so that any CSS or script can read one at first paint.</summary>
    All,

    /// <summary>Only those that the page's inline CSS reads, directly or through others.</summary>
    Used,
}
