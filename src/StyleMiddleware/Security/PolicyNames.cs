using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using StyleMiddleware.Language;
using StyleMiddleware.Policies;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Security;

/// <summary>Checks that each policy that an endpoint names exists, and stands where it is read.</summary>
internal static class PolicyNames
{
    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">One does not exist.</exception>
    public static void Check(EndpointDataSource? source, SitePolicies policies)
    {
        foreach (var endpoint in EndpointsOf(source))
        {
            CheckHandlers(endpoint);
            if (endpoint.Metadata.GetMetadata<CspPolicyAttribute>()?.Name is not { } name)
            {
                continue;
            }

            if (!policies.Named.ContainsKey(name))
            {
                var hint = Spelling.Hint(Spelling.Closest(name, policies.Named.Keys), "Add it here.");
                throw SettingsException.For(
                    "Csp:Named",
                    $"{endpoint.DisplayName} asks for the policy '{name}', which does not exist. {hint}"
                );
            }
        }
    }

    // All of a page's handlers share one endpoint, which has none of their attributes.
    private static void CheckHandlers(Endpoint endpoint)
    {
        var handlers = endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>()?.HandlerMethods ?? [];
        var marked = handlers.FirstOrDefault(handler =>
            handler.MethodInfo.IsDefined(typeof(CspPolicyAttribute), inherit: true)
        );
        if (marked is not null)
        {
            throw new InvalidOperationException(
                $"{endpoint.DisplayName} has [CspPolicy] on its handler {marked.MethodInfo.Name}, where it has no effect. "
                    + "Move it to the page model's class, or give that handler a page of its own."
            );
        }
    }

    private static IReadOnlyList<Endpoint> EndpointsOf(EndpointDataSource? source)
    {
        try
        {
            return source?.Endpoints ?? [];
        }
        catch (Exception)
        {
            // An app with an endpoint that cannot be built starts without us, and routing then reports it.
            return [];
        }
    }
}
