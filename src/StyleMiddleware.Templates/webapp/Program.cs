var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();

var app = builder.Build();
if (!app.Environment.IsDevelopment())
{
    app.UseExceptionHandler("/Error");
    app.UseHsts();
}

app.UseAtomicStyles();
app.MapStaticAssets();
app.MapRazorPages().WithStaticAssets();
app.Run();
