using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware.Security;

/// <summary>The site's policy, or the nonce of a host that sends its own.</summary>
internal sealed class SiteSecurity(Policy? policy, Func<HttpContext, string?>? hostNonce, ILogger logger)
{
    private bool hasWarned;

    public Policy? Policy { get; } = policy;

    public Func<HttpContext, string?>? HostNonce { get; } = hostNonce;

    public void WarnNotCached(PathString path)
    {
        if (!Interlocked.Exchange(ref hasWarned, true))
        {
            logger.NotCached(path);
        }
    }
}
