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
        var endpoints = context.Features.Get<IEndpointFeature>();
        var page = (endpoints as IPageFeature)?.Page ?? Page.OpenFor(context) ?? Begin(context, endpoints);
        if (page.IsOpen)
        {
            await next(context);
            return;
        }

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
        }
    }

    private Page Begin(HttpContext context, IEndpointFeature? endpoints)
    {
        var page = new Page(context, current.Site);
        context.Features.Set<IEndpointFeature>(new EndpointHook(page, endpoints ?? new EndpointHook.Plain()));
        return page;
    }
}
