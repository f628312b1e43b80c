using InteractiveClient;
using Microsoft.AspNetCore.Components.Server.Circuits;

namespace InteractiveSite;

internal sealed class OutageHandler(Outage outage) : CircuitHandler
{
    public override Task OnConnectionDownAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        outage.TrySetResult();
        return Task.CompletedTask;
    }
}
