namespace StyleMiddleware.Tests.Package;

public class SampleOnNet11Tests : SampleTests
{
    private static readonly Lazy<Task<Server>> OnNet11 = Suite.Once(() => RunOnNet11Async("RazorPagesSite"));

    private protected override Lazy<Task<Server>> Sample => OnNet11;

    private protected override Task<Tab> OpenBlazorAsync(string url) => Net11.OpenAsync(url);

    private protected override Task<Server> RunBlazorSampleAsync() => RunOnNet11Async("BlazorSite");

    private static Task<Server> RunOnNet11Async(string name)
    {
        var project = Repository.PathOf($"samples/{name}");
        var output = Path.Combine(project, "bin", Configuration, "net10.0");
        return Net11.RunAsync(output, name, $"contentRoot={project}", "environment=Development");
    }
}
