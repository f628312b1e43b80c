using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Security;

/// <summary>What a header's policies, taken together, let our scripts do, or our styles.</summary>
internal sealed class TagAccess
{
    // Stands for whatever origin the site has: a source that allows this one allows any.
    private static readonly Uri AnyOrigin = new("http://own.invalid:1");

    private readonly SourceList[] lists;
    private readonly bool isSandboxed;
    private readonly bool allowsOwnUrls;
    private readonly bool allowsOwnUrlsWithNonce;

    public TagAccess(List<List<Directive>> policies, TagKind kind)
    {
        lists = [.. policies.Select(policy => Governing(policy, kind)).OfType<SourceList>()];
        isSandboxed = kind == TagKind.Script && policies.Exists(SandboxesScripts);
        AllowsInline = !isSandboxed && lists.All(list => list.AllowsInline);
        IsNone = isSandboxed || lists.Any(list => list.IsNone);
        allowsOwnUrls = Allows(AnyOrigin, AnyOrigin, hasNonce: false);
        allowsOwnUrlsWithNonce = Allows(AnyOrigin, AnyOrigin, hasNonce: true);
    }

    public bool AllowsInline { get; }

    /// <summary>Whether no tag of this kind is allowed, ours or anyone's.</summary>
    public bool IsNone { get; }

    /// <summary>
    /// Whether a file may be allowed. Under what name the app itself runs is not known until a request.
    /// </summary>
    /// <param name="cdnUrl">The file's URL; null if it is the app's own.</param>
    public bool MayAllow(Uri? cdnUrl) =>
        cdnUrl is null
            ? lists.All(list => list.HasMark || list.MayAllowOwnUrls)
            : Allows(cdnUrl, new Uri($"{cdnUrl.Scheme}://{AnyOrigin.Authority}"), hasNonce: true);

    /// <summary>
    /// Whether a tag in the response to a request may load a URL, which is absolute or starts with '/'.
    /// </summary>
    public bool Allows(string url, HttpRequest request, bool hasNonce)
    {
        if (url.StartsWith('/') && (hasNonce ? allowsOwnUrlsWithNonce : allowsOwnUrls))
        {
            return true;
        }

        var page = Uri.TryCreate($"{request.Scheme}://{request.Host}", UriKind.Absolute, out var known)
            ? known
            : AnyOrigin;
        return Allows(new Uri(page, url), page, hasNonce);
    }

    private static SourceList? Governing(List<Directive> policy, TagKind kind) =>
        Directives.Governing(policy, kind == TagKind.Script ? "script-src-elem" : "style-src-elem") is { } found
            ? new SourceList(found.Sources, kind)
            : null;

    private static bool SandboxesScripts(List<Directive> policy) =>
        policy.Find(directive => directive.Name == "sandbox") is { } sandbox
        && !sandbox.Sources.Contains("allow-scripts", StringComparer.OrdinalIgnoreCase);

    private bool Allows(Uri url, Uri page, bool hasNonce) =>
        !isSandboxed && lists.All(list => (hasNonce && list.HasMark) || list.Allows(url, page));
}
