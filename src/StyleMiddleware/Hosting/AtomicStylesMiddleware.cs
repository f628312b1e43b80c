using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using StyleMiddleware.Delivery;
using StyleMiddleware.Sites;

namespace StyleMiddleware.Hosting;

internal sealed class AtomicStylesMiddleware(RequestDelegate next, CurrentSite current, StyleFiles files)
{
    public Task InvokeAsync(HttpContext context) => files.TryServeAsync(context) ?? RenderAsync(context);

    private async Task RenderAsync(HttpContext context)
    {
        // An error page re-executes the pipeline with the same response, which must keep its one nonce and one policy.
        var page = Page.Find(context) ?? new Page(context, current.Site);
        if (page.IsOpen)
        {
            await next(context);
            return;
        }

        var endpoints = context.Features.Get<IEndpointFeature>() ?? new EndpointHook.Plain();
        context.Features.Set<IEndpointFeature>(new EndpointHook(endpoints));
        page.Open();
        try
        {
            await next(context);
        }
        catch
        {
            page.Fail();
            throw;
        }
        finally
        {
            page.Close();
            context.Features.Set(endpoints);
        }
    }
}
