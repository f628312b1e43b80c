using System.ComponentModel;
using Microsoft.AspNetCore.Hosting;
using StyleMiddleware.Hosting;

namespace StyleMiddleware.CompilerServices;

/// <summary>The hosting startup that the build gives each app. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StylesheetRequestsStartup : IHostingStartup
{
    /// <inheritdoc/>
    public void Configure(IWebHostBuilder builder) =>
        builder.ConfigureServices(services => services.AddStylesheetRequests());
}
