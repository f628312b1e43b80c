using Microsoft.Extensions.Configuration.Json;

var builder = WebApplication.CreateBuilder(args);

// This sample keeps its appsettings.json at the root of the repository. Your own site needs none of this.
var settings = new JsonConfigurationSource
{
    Path = Path.GetFullPath("../../appsettings.json", builder.Environment.ContentRootPath),
    Optional = true,
    ReloadOnChange = true,
};
settings.ResolveFileProvider();
builder.Configuration.Sources.Insert(0, settings);

builder.Services.AddRazorPages();

var app = builder.Build();
app.UseAtomicStyles();
app.MapStaticAssets();

// Browsers ask for this where a page names no icon, as the preview of a mail does not.
app.MapGet("/favicon.ico", () => Results.LocalRedirect("~/icon.svg"));
app.MapRazorPages().WithStaticAssets();
app.Run();
