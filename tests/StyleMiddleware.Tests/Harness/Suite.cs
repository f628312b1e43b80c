using System.Collections.Concurrent;
using StyleMiddleware.Tests.Harness;

[assembly: AssemblyFixture(typeof(Suite))]

namespace StyleMiddleware.Tests.Harness;

/// <summary>What is costly to make is made once, when first needed, and cleared away after the last test.</summary>
public sealed class Suite : IAsyncDisposable
{
    private static readonly ConcurrentStack<Func<ValueTask>> CleanUps = new();
    private static readonly ConcurrentDictionary<string, bool> Missing = new();

    public static Lazy<Task<T>> Once<T>(Func<Task<T>> make) =>
        new(() =>
            Task.Run(async () =>
            {
                var made = await make();
                if (made is IAsyncDisposable disposable)
                {
                    AtEnd(disposable.DisposeAsync);
                }

                return made;
            })
        );

    public static void AtEnd(Func<ValueTask> cleanUp) => CleanUps.Push(cleanUp);

    /// <summary>
    /// Whatever needs a browser, another server or a build calls this, so './test.sh quick' needs no list.
    /// </summary>
    public static void SkipIfQuick() =>
        Assert.SkipWhen(Environment.GetEnvironmentVariable("STYLE_TESTS") == "quick", "Not a quick test.");

    /// <summary>Skips the test if something that test.sh installs is missing.</summary>
    public static string Require(string found, string name)
    {
        SkipIfQuick();
        var reason = $"Needs {name}. ./test.sh installs it.";
        if (found is null && Missing.TryAdd(name, true))
        {
            // 'dotnet test' lists skipped tests, but shows their reasons only when asked for detail.
            TestContext.Current.SendDiagnosticMessage(reason);
        }

        Assert.SkipWhen(found is null, reason);
        return found;
    }

    public static async Task EventuallyAsync(Func<Task<bool>> condition, Func<string> explain = null)
    {
        for (var end = DateTime.UtcNow.AddSeconds(90); !await condition(); await Task.Delay(50))
        {
            Assert.True(DateTime.UtcNow < end, "It never happened. " + explain?.Invoke());
        }
    }

    public async ValueTask DisposeAsync()
    {
        while (CleanUps.TryPop(out var cleanUp))
        {
            await cleanUp();
        }
    }
}
