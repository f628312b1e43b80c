using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using StyleMiddleware.Benchmarks;

// dotnet run -c Release --project tests/StyleMiddleware.Benchmarks [part...]
var report = new Report();
var sites = new Lazy<Task<Sites>>(Sites.CreateAsync);
var parts = new OrderedDictionary<string, Func<Task>>
{
    ["serve"] = async () => await Serving.MeasureAsync(await sites.Value, report),
    ["shapes"] = async () => await Shapes.MeasureAsync(await sites.Value, report),
    ["release"] = async () => await Shapes.CompareWithReleaseAsync(await sites.Value, report),
    ["own"] = async () => await OwnStylesheets.MeasureAsync(await sites.Value, report),
    ["apps"] = async () => await Applications.MeasureAsync(await sites.Value, report),
    ["size"] = async () => await Sizes.MeasureAsync(await sites.Value, report),
    ["head"] = async () => await Heads.MeasureAsync(await sites.Value, report),
    ["paint"] = async () => await Painting.MeasureAsync(await sites.Value, report),
    ["watch"] = async () => await Watching.MeasureAsync(await sites.Value, report),
    ["build"] = async () => await Building.MeasureAsync(await sites.Value, report),
    ["rebuild"] = async () => await Building.MeasureDenseAsync(await sites.Value, report),
    ["unstyled"] = async () => await Building.MeasureUnstyledAsync(await sites.Value, report),
    ["file"] = async () => await LargeFile.MeasureAsync(await sites.Value, report),
    ["tokens"] = async () => await DesignSystem.MeasureAsync(await sites.Value, report),
    ["limits"] = () => Task.Run(() => Growth.Measure(report)),
    ["micro"] = () => Task.Run(MeasureOperations),
};

if (args.Except(parts.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no part '{unknown}'. Name none, or some of: {string.Join(' ', parts.Keys)}");
    return 1;
}

foreach (var name in args.Length == 0 ? [.. parts.Keys] : args)
{
    await parts[name]();
}

Console.WriteLine(report);
return 0;

static void MeasureOperations() =>
    BenchmarkRunner.Run<Operations>(
        DefaultConfig
            .Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .WithArtifactsPath(Repository.PathOf("artifacts/micro"))
    );
