var builder = WebApplication.CreateBuilder(args);
var redis = builder.Configuration["Redis"];
builder.Services.AddRazorPages();
builder.Services.AddOutputCache();
builder.Services.AddStackExchangeRedisCache(options => options.Configuration = redis);
builder.Services.AddStackExchangeRedisOutputCache(options => options.Configuration = redis);

var app = builder.Build();
app.UseAtomicStyles(Settings.Configure);
app.UseStaticFiles();
app.UseOutputCache();
app.MapRazorPages();
app.Run();
