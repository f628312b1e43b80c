using StyleMiddleware.Tests.Harness;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace StyleMiddleware.Tests.Harness;

/// <summary>A class's tests run one by one, so a class of many builds that starts last would leave cores idle.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest =
    [
        nameof(Package.ReleasedBuildTests),
        nameof(Package.DeterminismTests),
        nameof(Package.GeneratorChoiceTests),
        nameof(Package.LoweringTests),
        nameof(Package.PackageTests),
        nameof(Package.WebAssemblyTests),
        nameof(Composition.PlainCssTests),
        nameof(Development.DevelopmentTests),
    ];

    public IReadOnlyCollection<TCollection> OrderTestCollections<TCollection>(
        IReadOnlyCollection<TCollection> testCollections
    )
        where TCollection : ITestCollection =>
        [.. testCollections.OrderBy(tests => !Longest.Any(tests.TestCollectionDisplayName.Contains))];
}
