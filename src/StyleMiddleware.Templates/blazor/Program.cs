using Atomic_Namespace.Components;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();

var app = builder.Build();
if (!app.Environment.IsDevelopment())
{
    app.UseExceptionHandler("/Error", createScopeForErrors: true);
    app.UseHsts();
}

// The policy in appsettings.json allows style attributes for <Virtualize>, and blob: images for <InputFile>.
app.UseAtomicStyles();
app.UseAntiforgery();
app.MapStaticAssets();

// The policy in appsettings.json has frame-ancestors already.
app.MapRazorComponents<App>()
    .AddInteractiveServerRenderMode(options => options.ContentSecurityFrameAncestorsPolicy = null);
app.Run();
