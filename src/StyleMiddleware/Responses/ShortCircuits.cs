using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Primitives;

namespace StyleMiddleware.Responses;

/// <summary>
/// An app's endpoints, with our middleware inside each one that is marked <c>ShortCircuit()</c>. Routing runs those
/// itself, and it usually stands before us.
/// </summary>
internal sealed class ShortCircuits(EndpointDataSource inner, Func<RequestDelegate, RequestDelegate> middleware)
    : EndpointDataSource
{
    public override IReadOnlyList<Endpoint> Endpoints => [.. inner.Endpoints.Select(Wrap)];

    /// <summary>
    /// Call this while the pipeline is built: after all endpoints are mapped, and before routing reads them.
    /// </summary>
    public static void Enter(IEndpointRouteBuilder routes, Func<RequestDelegate, RequestDelegate> middleware)
    {
        var sources = routes.DataSources.ToList();
        if (sources.TrueForAll(source => source is ShortCircuits))
        {
            return;
        }

        routes.DataSources.Clear();
        foreach (var source in sources)
        {
            routes.DataSources.Add(source as ShortCircuits ?? new ShortCircuits(source, middleware));
        }
    }

    public override IChangeToken GetChangeToken() => inner.GetChangeToken();

    // The mark is internal in .NET 10, and .NET 11 has an attribute instead.
    private static bool IsMarked(Endpoint endpoint) =>
        endpoint.Metadata.Any(item => item.GetType().Name is "ShortCircuitMetadata" or "ShortCircuitAttribute");

    private Endpoint Wrap(Endpoint endpoint)
    {
        if (endpoint is not RouteEndpoint { RequestDelegate: { } run } route || !IsMarked(route))
        {
            return endpoint;
        }

        var styled = middleware(context => EndpointHook.RunAsync(context, run));
        return new RouteEndpoint(styled, route.RoutePattern, route.Order, route.Metadata, route.DisplayName);
    }
}
