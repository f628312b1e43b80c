using System.Buffers;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace StyleMiddleware.Reports;

/// <summary>Takes the reports that browsers post. What it refuses, it refuses before reading where it can.</summary>
internal static class ReportEndpoint
{
    /// <summary>Chromium sends up to 100 reports at once, and each repeats the policy.</summary>
    public const int MostBytes = 256 << 10;

    public static async Task ServeAsync(HttpContext context, ViolationLog log)
    {
        var request = context.Request;
        var type = request.ContentType?.Split(';')[0].Trim().ToLowerInvariant();
        var status =
            !HttpMethods.IsPost(request.Method) ? Status405MethodNotAllowed
            : type is not ("application/csp-report" or "application/reports+json" or "application/json")
                ? Status415UnsupportedMediaType
            : request.ContentLength > MostBytes ? Status413PayloadTooLarge
            : !log.TakesRequest() ? Status429TooManyRequests
            : await ReadAsync(request, log);

        // A refusal is not worth rendering the site's error page.
        context.Features.Get<IStatusCodePagesFeature>()?.Enabled = false;
        context.Response.StatusCode = status;
        context.Response.Headers.Allow = HttpMethods.Post;
    }

    private static async Task<int> ReadAsync(HttpRequest request, ViolationLog log)
    {
        // It grows with what has come, so a client that stalls holds little.
        var body = new ArrayBufferWriter<byte>();
        try
        {
            while (
                await request.Body.ReadAsync(body.GetMemory(2048), request.HttpContext.RequestAborted)
                    is var count
                        and > 0
            )
            {
                body.Advance(count);
                if (body.WrittenCount > MostBytes)
                {
                    return Status413PayloadTooLarge;
                }
            }
        }
        catch (Exception exception) when (exception is IOException or OperationCanceledException)
        {
            return Status400BadRequest;
        }

        var violations = ReportReader.Read(
            body.WrittenMemory,
            request.Query[ViolationLog.RouteKey].ToString(),
            request.Query.ContainsKey(ViolationLog.ReportOnlyKey)
        );
        violations?.ForEach(log.Add);
        return violations is null ? Status400BadRequest : Status204NoContent;
    }
}
