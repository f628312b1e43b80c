using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using StyleMiddleware.Documents;
using StyleMiddleware.Pages;
using StyleMiddleware.Sites;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Views;

/// <summary>Finds what a view is rendered into.</summary>
internal static class Receivers
{
    /// <summary>
    /// Whether a context is one that code made by hand, to render a view to a string. A server has features of its own.
    /// </summary>
    public static bool IsOutsideRequest(this HttpContext context) =>
        context.Features.Get<IHttpResponseFeature>()?.GetType() == typeof(HttpResponseFeature);

    // A tag helper asks on every element, and the current receiver is quicker to find than a feature.
    public static Receiver? Find(HttpContext context) =>
        PageReceiver.Current is { IsOpen: true } open && open.Context == context
            ? open
            : Page.Find(context)?.Receiver ?? context.Features.Get<Receiver>();

    public static Receiver Require(HttpContext context) => Find(context) ?? CreateOutsideRequest(context);

    private static Receiver CreateOutsideRequest(HttpContext context)
    {
        if (!context.IsOutsideRequest() || context.RequestServices is not { } services)
        {
            throw Page.MissingMiddleware();
        }

        var site = StyleHost.For(services).Current.Site;
        var receiver = new Receiver(context, site, new PageThemes(request: null, site.Themes));
        receiver.Collector.StartApart();
        context.Features.Set(receiver);
        return receiver;
    }
}
