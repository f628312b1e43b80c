using StyleMiddleware.Fetching;

namespace StyleMiddleware.Deferring;

/// <summary>All that follows from a URL of the web and the settings.</summary>
internal sealed class LinkTarget
{
    public required Uri Url { get; init; }

    /// <summary>Without a query or a fingerprint, which would make each deployment's a new name.</summary>
    public required string Name { get; init; }

    /// <summary>Empty for the page's own site.</summary>
    public required string Origin { get; init; }

    /// <summary>The path of its folder, which is safe in any <c>url()</c>.</summary>
    public required string Folder { get; init; }

    /// <summary>Null if it is on another site, and may not be downloaded.</summary>
    public required FileSource? Source { get; init; }

    public required bool IsAtomicSheet { get; init; }

    public required bool IsExcepted { get; init; }

    public required bool IsLate { get; init; }

    public bool IsOwn => Origin.Length == 0;

    /// <summary>As a policy is asked about it.</summary>
    public string Address => IsOwn ? Url.AbsolutePath : Url.AbsoluteUri;
}
