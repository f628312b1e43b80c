using Microsoft.Extensions.ObjectPool;
using StyleMiddleware.Collecting;

namespace StyleMiddleware.Documents;

/// <summary>Stores for pages' collectors, so that keeping track of a page allocates nothing.</summary>
internal sealed class UsedStylesPool : IPooledObjectPolicy<UsedStyles>
{
    private const int MostStores = 256;
    private const int LargestKept = 4096;

    public static ObjectPool<UsedStyles> Shared { get; } =
        new DefaultObjectPool<UsedStyles>(new UsedStylesPool(), MostStores);

    public UsedStyles Create() => new();

    public bool Return(UsedStyles used)
    {
        var isSmall = used.Static.Count <= LargestKept && used.Dynamic.Count <= LargestKept;
        used.Clear();
        return isSmall;
    }
}
