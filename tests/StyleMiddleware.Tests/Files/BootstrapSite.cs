using StyleMiddleware.Tests.Composition;

namespace StyleMiddleware.Tests.Files;

/// <summary>
/// The SDK's webapp, with its own Bootstrap as a <c>[CssFile]</c>. The corpus site cannot hold it, since Bootstrap's
/// global rules would style every page there.
/// </summary>
internal sealed record BootstrapSite(Server Server, string Folder, string Css, string[] Classes) : IAsyncDisposable
{
    public const string Name = "Bootstrapped";
    public const string Stylesheet = "wwwroot/lib/bootstrap/dist/css/bootstrap.css";

    public static Lazy<Task<BootstrapSite>> Built { get; } = Suite.Once(BuildAsync);

    public static string Alone(string attribute) => $"<section><div {attribute}><i>x</i></div></section>";

    public ValueTask DisposeAsync() => Server.DisposeAsync();

    private static async Task<BootstrapSite> BuildAsync()
    {
        var site = await Workshop.NewAsync("webapp", Name);
        var css = await File.ReadAllTextAsync(Path.Combine(site, Stylesheet));
        string[] classes = [.. BootstrapClasses.Read(css).Keys];

        // A folder's name must not upset the targets that look for the attribute.
        const string Code = "Styles/it's (50%; $5 @x)/B.cs";
        Workshop.Write(site, Code, $"[CssFile(@\"..\\../{Stylesheet}\")] public static partial class B;");
        Workshop.Write(
            site,
            "Own.cs",
            """// new CssFile("wwwroot"), CssFile("a|b;c"), AddCssFile("wwwroot/css/site.css")"""
        );
        Workshop.Write(site, "node_modules/broken/index.css", ".a { colr: red");

        File.AppendAllText(Path.Combine(site, "Pages/_ViewImports.cshtml"), "@addTagHelper *, StyleMiddleware\n");
        const string Layout = "<!DOCTYPE html><html><head></head><body>@RenderBody()</body></html>";
        Workshop.Write(site, "Pages/Shared/_Layout.cshtml", Layout);
        Workshop.Edit(site, "Program.cs", "app.UseRouting();", "app.UseAtomicStyles();");
        Workshop.Write(site, "Pages/Components.cshtml", "@page\n" + BootstrapMarkup.Styled);
        Workshop.Write(
            site,
            "Pages/Each.cshtml",
            $$"""
            @page
            @foreach (var name in "{{string.Join(' ', classes.Select(BootstrapMarkup.MemberOf))}}".Split(' '))
            {
                var style = (StyleSet)typeof(B).GetProperty(name)!.GetValue(null)!;
                {{Alone("style-name=\"@style\"")}}
            }
            """
        );

        var published = await Workshop.PublishAsync(site, "-p:EmitCompilerGeneratedFiles=true");
        var server = await Server.RunAsync(published, Name, ["AtomicStyles:InlineLimit=200000"]);
        return new BootstrapSite(server, site, css, classes);
    }
}
