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
        set =>
            inner.Endpoint =
                value?.RequestDelegate?.Target is Runner runner && Wrapped.GetValue(runner.Original, Wrap) == value
                    ? runner.Original
                    : value;
    }

    private static Endpoint Wrap(Endpoint endpoint) =>
        endpoint switch
        {
            { RequestDelegate: null or { Target: Runner } } => endpoint,
            RouteEndpoint { RequestDelegate: { } run } route => new RouteEndpoint(
                new Runner(route, run).RunAsync,
                route.RoutePattern,
                route.Order,
                route.Metadata,
                route.DisplayName
            ),
            { RequestDelegate: { } run } when endpoint.GetType() == typeof(Endpoint) => new Endpoint(
                new Runner(endpoint, run).RunAsync,
                endpoint.Metadata,
                endpoint.DisplayName
            ),
            _ => endpoint,
        };

    /// <summary>For a server that has no endpoint feature before routing.</summary>
    public sealed class Plain : IEndpointFeature
    {
        public Endpoint? Endpoint { get; set; }
    }

    private sealed record Runner(Endpoint Original, RequestDelegate Run)
    {
        public Task RunAsync(HttpContext context) =>
            PageStyles.Find(context) is { IsOpen: true, Body: null } page
                ? PageStream.RunAsync(page, Run)
                : Run(context);
    }
}
