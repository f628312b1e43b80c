using InteractiveClient;
using InteractiveSite;
using Microsoft.AspNetCore.Components.Server.Circuits;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddInteractiveWebAssemblyComponents();
builder.Services.AddScoped<Outage>().AddScoped<CircuitHandler, OutageHandler>();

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
app.MapGet("/own.css", () => Results.Text("body{order:1}.own{order:6}", "text/css"));
app.Run();
