using System.Net;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace StyleMiddleware.Fetching;

/// <summary>Asks the app for a stylesheet through its whole pipeline, as an anonymous visitor would, but in process.</summary>
internal sealed class AppPipeline(IHttpContextFactory contexts)
{
    // Reserved for documentation, so no middleware takes it for a local caller. Nothing is ever sent there.
    private static readonly IPAddress Stranger = IPAddress.Parse("192.0.2.1");

    private RequestDelegate? pipeline;

    public bool IsReady => pipeline is not null;

    public static bool IsAsking(HttpContext context) => context.Features.Get<IHttpResponseFeature>() is Answer;

    /// <summary>The part of a page's path base that no middleware would take from a path again.</summary>
    public static PathString OuterBaseOf(HttpRequest request)
    {
        var features = request.HttpContext.Features;
        var asked = features.Get<IHttpRequestFeature>()?.RawTarget ?? "";
        var cameInPath = asked.StartsWith(request.PathBase.ToUriComponent(), StringComparison.OrdinalIgnoreCase);
        return features.Get<ServersBase>()?.Path ?? (cameInPath ? PathString.Empty : request.PathBase);
    }

    /// <summary>The middleware that stands where our requests come in.</summary>
    public RequestDelegate Enter(RequestDelegate next)
    {
        pipeline = next;
        return context =>
        {
            if (context.Request.PathBase.HasValue)
            {
                context.Features.Set(new ServersBase(context.Request.PathBase));
            }

            return next(context);
        };
    }

    public async Task<CssResponse> GetAsync(Uri url, PathString outerBase, CancellationToken cancel)
    {
        PathString.FromUriComponent(url.AbsolutePath).StartsWithSegments(outerBase, out var path);
        var request = new HttpRequestFeature
        {
            Protocol = HttpProtocol.Http11,
            Method = HttpMethods.Get,
            Scheme = url.Scheme,
            PathBase = outerBase.Value ?? "",
            Path = path.Value ?? "",
            QueryString = url.Query,
            RawTarget = url.PathAndQuery,
            Headers = { Host = url.Authority, Accept = "text/css,*/*;q=0.1" },
        };
        using var answer = new Answer();
        var body = new StreamResponseBodyFeature(answer.Content);
        var features = new FeatureCollection();
        features.Set<IHttpRequestFeature>(request);
        features.Set<IHttpResponseFeature>(answer);
        features.Set<IHttpResponseBodyFeature>(body);
        features.Set<IHttpRequestLifetimeFeature>(new HttpRequestLifetimeFeature { RequestAborted = cancel });
        features.Set<IHttpConnectionFeature>(
            new HttpConnectionFeature { RemoteIpAddress = Stranger, ConnectionId = "" }
        );

        // Negotiate keeps its state there, and throws without it.
        features.Set<IConnectionItemsFeature>(new DefaultConnectionContext());

        var context = contexts.Create(features);
        try
        {
            await (pipeline?.Invoke(context) ?? Task.CompletedTask);
            await body.CompleteAsync();
            await answer.StartAsync();
            return answer.ToCss();
        }
        finally
        {
            await answer.CompleteAsync();
            contexts.Dispose(context);
        }
    }

    private sealed record ServersBase(PathString Path);
}
