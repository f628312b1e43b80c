using System.Collections.Concurrent;
using StyleMiddleware.Tests.Harness;

[assembly: AssemblyFixture(typeof(Suite))]

namespace StyleMiddleware.Tests.Harness;

/// <summary>What is costly to make is made once, when first needed, and cleared away after the last test.</summary>
public sealed class Suite : IAsyncDisposable
{
    private static readonly ConcurrentStack<Func<ValueTask>> CleanUps = new();

    public static Lazy<Task<T>> Once<T>(Func<Task<T>> make) => new(() => Task.Run(async () =>
    {
        var made = await make();
        if (made is IAsyncDisposable disposable)
        {
            AtEnd(disposable.DisposeAsync);
        }

        return made;
    }));

    public static void AtEnd(Func<ValueTask> cleanUp) => CleanUps.Push(cleanUp);

    /// <summary>Skips the test if something that test.sh installs is missing.</summary>
    public static string Require(string found, string name)
    {
        Assert.SkipWhen(found is null, $"Needs {name}. ./test.sh installs it.");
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
