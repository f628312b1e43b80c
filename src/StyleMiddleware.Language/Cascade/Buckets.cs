namespace StyleMiddleware.Language.Cascade;

/// <summary>Lists by key, so that composition compares only the declarations that can matter to each other.</summary>
internal sealed class Buckets<TKey, T> : Dictionary<TKey, List<T>>
{
    public void Put(TKey key, T item)
    {
        if (!TryGetValue(key, out var bucket))
        {
            bucket = [];
            Add(key, bucket);
        }

        bucket.Add(item);
    }
}
