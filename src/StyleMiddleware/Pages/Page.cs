using Microsoft.AspNetCore.Http;
using StyleMiddleware.Delivery;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;
using StyleMiddleware.Responses;
using StyleMiddleware.Security;

namespace StyleMiddleware.Pages;

/// <summary>
/// Starts and stops the three parts of a response as its request runs: what hears of its styles, what lets the policy
/// allow its tags, and its head. Other code takes the part that it needs.
/// </summary>
internal sealed class Page
{
    private const string ScriptInFragment =
        "was fetched by a script, and has a <script csp-nonce>. The policy of the page that shows it has another nonce, "
        + "and refuses that. Move the code to the page's own script: see docs/security.md#scripts-in-fetched-markup.";

    private readonly HttpContext context;
    private readonly PolicyHeader policy;
    private readonly EndpointHook endpoints;
    private readonly Validators? validators;
    private PageEditor? editor;
    private bool hasRunEndpoint;
    private bool hasFailed;

    private Page(HttpContext context, Site site)
    {
        this.context = context;
        var security = new ResponseSecurity(context, site.Security);
        policy = new PolicyHeader(context, security);
        validators = site.Security.Fingerprint is { } stamp ? new Validators(context, stamp, site.Cache) : null;
        Receiver = new PageReceiver(context, site);
        Tags = new PageTags(security, Receiver);
        Head = new PageHead(Receiver, Tags);
        endpoints = EndpointHook.Install(context, RunEndpointAsync);
        context.Features.Set(this);
        if (!context.Response.HasStarted)
        {
            context.Response.OnStarting(static page => ((Page)page).OnStarting(), this);
        }
    }

    public PageReceiver Receiver { get; }

    public PageTags Tags { get; }

    public PageHead Head { get; }

    public static Page? Find(HttpContext context) => context.Features.Get<Page>();

    public static Page Require(HttpContext context) => Find(context) ?? throw MissingMiddleware();

    public static InvalidOperationException MissingMiddleware() =>
        new(
            "This page uses atomic styles, but its request did not pass through their middleware. "
                + "Add 'app.UseAtomicStyles();' to Program.cs, before 'app.Run()'."
        );

    /// <summary>Runs the rest of the pipeline inside the request's page.</summary>
    public static Task RunAsync(HttpContext context, Site site, RequestDelegate next)
    {
        // An error page re-executes the pipeline with the same response, which must keep its one nonce and one policy.
        var page = Find(context) ?? new Page(context, site);
        return page.Receiver.IsOpen ? next(context) : page.OpenAsync(next);
    }

    private async Task OpenAsync(RequestDelegate next)
    {
        Receiver.Open();
        endpoints.IsOn = true;
        hasFailed = false;
        hasRunEndpoint = false;
        validators?.Enter();
        Restart();
        try
        {
            await next(context);
        }
        catch
        {
            // What is sent next, such as a trace, is not ours.
            hasFailed = true;
            throw;
        }
        finally
        {
            endpoints.IsOn = false;
            validators?.Leave();
            Receiver.Close();
        }
    }

    private Task RunEndpointAsync(RequestDelegate endpoint) => editor is null ? EditAsync(endpoint) : endpoint(context);

    private async Task EditAsync(RequestDelegate endpoint)
    {
        Restart();
        hasRunEndpoint = true;
        editor = new PageEditor(Head, policy);
        try
        {
            await EditedBody.RunAsync(context, endpoint, editor);
        }
        finally
        {
            editor = null;
        }
    }

    // Forgets the markup so far, which an error page is about to replace.
    private void Restart()
    {
        Receiver.Restart();
        Tags.Restart();
        Head.Restart();
    }

    private Task OnStarting()
    {
        var response = context.Response;
        var isHtml = response.IsHtml();
        if (!hasRunEndpoint)
        {
            Tags.Security.FollowEndpoint();
        }

        if (!isHtml && !response.IsMarkup())
        {
            // A socket or an event stream can outlast any number of styles.
            Receiver.StopCollecting();
        }
        else if (editor is not null)
        {
            editor.PrepareHeaders();
        }
        else if (isHtml && !hasFailed)
        {
            policy.Add();
        }

        if (response.StatusCode == StatusCodes.Status304NotModified)
        {
            // The stored body has the token of its own response.
            response.Headers.Remove(FragmentStyles.PartsHeader);
        }

        if (hasFailed)
        {
            return Task.CompletedTask;
        }

        if (Tags.Security.Site.Policies.Xml is not null && response.IsXml())
        {
            policy.AddForXml();
        }
        else
        {
            policy.Seal(isHtml);
        }

        validators?.Stamp(isHtml);
        if (Tags.HasMarkedScript && Head.Slot is null && context.Request.IsFromScript())
        {
            Tags.Security.Warn(ScriptInFragment);
        }

        return Task.CompletedTask;
    }
}
