using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Net.Http.Headers;
using StyleMiddleware.Delivery;

namespace StyleMiddleware.Hosting;

/// <summary>
/// Shows later middleware each endpoint with a <see cref="PageStream"/> around it. What we add to a response has to be
/// added inside all caching and compression, wherever those stand in the pipeline, and only the endpoint is.
/// </summary>
internal sealed class EndpointHook(Page page, IEndpointFeature inner) : IPageFeature
{
    private static readonly ConditionalWeakTable<Endpoint, Endpoint> Wrapped = [];

    private Endpoint? lastOriginal;
    private Endpoint? lastWrapped;

    public Page Page => page;

    public Endpoint? Endpoint
    {
        get => page.IsOpen && inner.Endpoint is { } endpoint ? WrappedOf(endpoint) : inner.Endpoint;
        set => inner.Endpoint = Unwrap(value);
    }

    public static Task RunInPageAsync(HttpContext context, RequestDelegate endpoint) =>
        Page.Find(context)?.RunAsync(endpoint) ?? endpoint(context);

    private static Endpoint Wrap(Endpoint endpoint)
    {
        // A static file that is no page has nothing for us to add to.
        if (endpoint.RequestDelegate is not { Target: not Runner } run || IsOtherFile(endpoint))
        {
            return endpoint;
        }

        RequestDelegate wrapped = new Runner(endpoint, run).RunAsync;
        if (endpoint is RouteEndpoint route)
        {
            return new RouteEndpoint(wrapped, route.RoutePattern, route.Order, route.Metadata, route.DisplayName);
        }

        // An endpoint of another type cannot be copied.
        var isPlain = endpoint.GetType() == typeof(Endpoint);
        return isPlain ? new Endpoint(wrapped, endpoint.Metadata, endpoint.DisplayName) : endpoint;
    }

    private static bool IsOtherFile(Endpoint endpoint) =>
        endpoint
            .Metadata.GetMetadata<StaticAssetDescriptor>()
            ?.ResponseHeaders.Any(header => header.Name == HeaderNames.ContentType && !header.Value.Contains("html"))
        == true;

    private static Endpoint? Unwrap(Endpoint? endpoint)
    {
        var original = (endpoint?.RequestDelegate?.Target as Runner)?.Original;
        return original is not null && Wrapped.GetValue(original, Wrap) == endpoint ? original : endpoint;
    }

    // Several middleware ask in each request.
    private Endpoint WrappedOf(Endpoint endpoint)
    {
        if (endpoint != lastOriginal || lastWrapped is null)
        {
            lastWrapped = Wrapped.GetValue(endpoint, Wrap);
            lastOriginal = endpoint;
        }

        return lastWrapped;
    }

    /// <summary>For a server that has no endpoint feature before routing.</summary>
    public sealed class Plain : IEndpointFeature
    {
        public Endpoint? Endpoint { get; set; }
    }

    private sealed record Runner(Endpoint Original, RequestDelegate Run)
    {
        public Task RunAsync(HttpContext context) => RunInPageAsync(context, Run);
    }
}
