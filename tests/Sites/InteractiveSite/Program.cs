using InteractiveSite;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddInteractiveWebAssemblyComponents();

var app = builder.Build();
app.UseAtomicStyles(options =>
    options.Csp.Policy = "default-src 'self'; style-src 'self' {inline}; script-src 'self' 'wasm-unsafe-eval' {inline}"
);
app.MapStaticAssets();
app.MapRazorComponents<Document>()
    .DisableAntiforgery()
    .AddInteractiveServerRenderMode()
    .AddInteractiveWebAssemblyRenderMode();
app.MapGet("/memory", () => GC.GetTotalMemory(forceFullCollection: true));
app.Run();
