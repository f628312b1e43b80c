using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Responses;

/// <summary>
/// Shows later middleware each endpoint with a function around it. What we add to a response has to be added inside all
/// caching and compression, wherever those stand in the pipeline, and only the endpoint is.
/// </summary>
internal sealed class EndpointHook(IEndpointFeature inner, Func<RequestDelegate, Task> around) : IEndpointFeature
{
    private static readonly ConditionalWeakTable<Endpoint, Endpoint> Wrapped = [];

    public bool IsOn { get; set; }

    public Endpoint? Endpoint
    {
        get => IsOn && inner.Endpoint is { } endpoint ? Wrapped.GetValue(endpoint, Wrap) : inner.Endpoint;
        set => inner.Endpoint = Unwrap(value);
    }

    public static EndpointHook Install(HttpContext context, Func<RequestDelegate, Task> around)
    {
        var hook = new EndpointHook(context.Features.Get<IEndpointFeature>() ?? new Plain(), around);
        context.Features.Set<IEndpointFeature>(hook);
        return hook;
    }

    /// <summary>Runs an endpoint inside the request's function, if it has one.</summary>
    public static Task RunAsync(HttpContext context, RequestDelegate endpoint) =>
        context.Features.Get<IEndpointFeature>() is EndpointHook { IsOn: true } hook
            ? hook.RunAroundAsync(endpoint)
            : endpoint(context);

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

    private Task RunAroundAsync(RequestDelegate endpoint) => around(endpoint);

    /// <summary>For a server that has no endpoint feature before routing.</summary>
    private sealed class Plain : IEndpointFeature
    {
        public Endpoint? Endpoint { get; set; }
    }

    private sealed record Runner(Endpoint Original, RequestDelegate Run)
    {
        public Task RunAsync(HttpContext context) => EndpointHook.RunAsync(context, Run);
    }
}
