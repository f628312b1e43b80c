namespace StyleMiddleware.Caching;

/// <summary>
/// Tells values that recur from those that come once, which would cost the garbage collector more to keep than to make.
/// </summary>
internal sealed class Sightings
{
    private readonly int[] lastHashes = new int[Budgets.NumberedStyles];

    public bool HasComeBefore(int hash)
    {
        ref var last = ref lastHashes[hash & (Budgets.NumberedStyles - 1)];
        var isSame = last == hash;
        last = hash;
        return isSame;
    }
}
