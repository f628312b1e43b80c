using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using StyleMiddleware.Delivery;

namespace StyleMiddleware.Hosting;

/// <summary>
/// Shows later middleware each endpoint with a <see cref="PageStream"/> around it. What we add to a response has to be
/// added inside all caching and compression, wherever those stand in the pipeline, and only the endpoint is.
/// </summary>
internal sealed class EndpointHook(IEndpointFeature inner) : IEndpointFeature
{
    private static readonly ConditionalWeakTable<Endpoint, Endpoint> Wrapped = [];

    public Endpoint? Endpoint
    {
        get => inner.Endpoint is { } endpoint ? Wrapped.GetValue(endpoint, Wrap) : null;
        set => inner.Endpoint = Unwrap(value);
    }

    public static Task RunInPageAsync(HttpContext context, RequestDelegate endpoint) =>
        Page.Find(context)?.RunAsync(endpoint) ?? endpoint(context);

    private static Endpoint Wrap(Endpoint endpoint)
    {
        if (endpoint.RequestDelegate is not { Target: not Runner } run)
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

    private static Endpoint? Unwrap(Endpoint? endpoint)
    {
        var original = (endpoint?.RequestDelegate?.Target as Runner)?.Original;
        return original is not null && Wrapped.GetValue(original, Wrap) == endpoint ? original : endpoint;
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
