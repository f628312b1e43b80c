using Microsoft.Extensions.Logging;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Deferring;
using StyleMiddleware.Security;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Delivery;

/// <summary>What pages are made with: one build's styles under one reading of the settings. It never changes.</summary>
internal sealed class Site
{
    public required AtomicSheet Sheet { get; init; }

    public required SiteThemes Themes { get; init; }

    public required SiteSecurity Security { get; init; }

    public required ResponseCssBuilder Css { get; init; }

    /// <summary>Checked, and never changed again.</summary>
    public required AtomicStylesOptions Options { get; init; }

    /// <summary>Null unless they are to have critical CSS.</summary>
    public required SiteStylesheets? Stylesheets { get; init; }

    public required SiteCache Cache { get; init; }

    public required ILogger Logger { get; init; }

    public required bool IsDevelopment { get; init; }

    /// <summary>Whether open pages should reload when the site is replaced.</summary>
    public required bool IsWatched { get; init; }

    /// <summary>Tells this instance from every other, for those pages.</summary>
    public string Version { get; } = Guid.NewGuid().ToString("N");
}
