using TestSite;

var builder = WebApplication.CreateBuilder(args);
Startup.AddServices(builder);
var app = builder.Build();
Startup.UsePipeline(app, null);
app.Run();

public partial class Program;
