using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using StyleMiddleware.Benchmarks;

// dotnet run -c Release --project tests/StyleMiddleware.Benchmarks [serve] [size] [build] [limits] [micro]
bool Wants(string part) => args.Length == 0 || args.Contains(part);

var report = new Report();
if (Wants("serve") || Wants("size") || Wants("build"))
{
    var sites = await Sites.CreateAsync();
    await (Wants("serve") ? Serving.MeasureAsync(sites, report) : Task.CompletedTask);
    await (Wants("size") ? Sizes.MeasureAsync(sites, report) : Task.CompletedTask);
    await (Wants("build") ? Building.MeasureAsync(sites, report) : Task.CompletedTask);
}

if (Wants("limits"))
{
    Growth.Measure(report);
}

if (Wants("micro"))
{
    BenchmarkRunner.Run<Operations>(
        DefaultConfig
            .Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .WithArtifactsPath(Repository.PathOf("artifacts/micro"))
    );
}

Console.WriteLine(report);
