using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware.Tests.Beyond;

public enum Renderer
{
    View,
    Component,
}

/// <summary>Renders the test site's receipt to a string, in the two ways that sites do.</summary>
internal static class Mails
{
    /// <param name="request">The context to render a view with; by default one made by hand.</param>
    public static async Task<string> RenderAsync(
        Renderer renderer,
        IServiceProvider app,
        int width,
        string theme,
        HttpContext request = null
    )
    {
        await using var scope = app.CreateAsyncScope();
        var services = scope.ServiceProvider;
        return renderer == Renderer.View
            ? await RenderViewAsync(request ?? new DefaultHttpContext { RequestServices = services }, width, theme)
            : await RenderComponentAsync(services, width, theme);
    }

    private static async Task<string> RenderViewAsync(HttpContext context, int width, string theme)
    {
        var services = context.RequestServices;
        var view = services
            .GetRequiredService<IRazorViewEngine>()
            .GetView(null, "/Views/Mail/Receipt.cshtml", true)
            .View;
        var data = new ViewDataDictionary<int>(new EmptyModelMetadataProvider(), new())
        {
            Model = width,
            ["Theme"] = theme,
        };
        var temporary = new TempDataDictionary(context, services.GetRequiredService<ITempDataProvider>());
        await using var html = new StringWriter();
        await view.RenderAsync(
            new ViewContext(new ActionContext(context, new(), new()), view, data, temporary, html, new())
        );
        return html.ToString();
    }

    private static async Task<string> RenderComponentAsync(IServiceProvider services, int width, string theme)
    {
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object> { ["Width"] = width, ["Theme"] = theme }
        );
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<TestSite.Components.Receipt>(parameters)).ToHtmlString()
        );
    }
}
