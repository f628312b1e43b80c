using Microsoft.FluentUI.AspNetCore.Components;
using MudBlazor.Services;
using VendorSite;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddMudServices().AddFluentUIComponents();

var app = builder.Build();
app.UseAtomicStyles();
app.MapStaticAssets();
app.MapRazorComponents<Document>().DisableAntiforgery().AddInteractiveServerRenderMode();
app.Run();
