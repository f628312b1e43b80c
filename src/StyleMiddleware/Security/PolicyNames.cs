using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using StyleMiddleware.Language;
using StyleMiddleware.Policies;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Security;

/// <summary>Checks that each policy that an endpoint names exists.</summary>
internal static class PolicyNames
{
    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">One does not.</exception>
    public static void Check(EndpointDataSource? source, SitePolicies policies)
    {
        foreach (var endpoint in EndpointsOf(source))
        {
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
