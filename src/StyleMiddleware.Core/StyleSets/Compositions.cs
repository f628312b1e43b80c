using System.Runtime.CompilerServices;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>Composes style sets, once for each list of parts.</summary>
internal static class Compositions
{
    // Apart, so that a flood of dynamic values cannot push out what every page uses.
    private static readonly StyleCache<StyleSet?> Lasting = new(32 << 20, new PartsComparer());
    private static readonly StyleCache<StyleSet?> Transient = new(16 << 20, new PartsComparer());

    public static IEnumerable<StyleSet> Recent => Lasting.Values.Concat(Transient.Values);

    public static StyleSet Of(ReadOnlySpan<StyleSet?> parts)
    {
        var last = StyleSet.Empty;
        var count = 0;
        var isTransient = false;
        foreach (var part in parts)
        {
            if (part is not null)
            {
                last = part;
                count++;
                isTransient |= part.IsTransient;
            }
        }

        if (count <= 1)
        {
            return last;
        }

        var cache = isTransient ? Transient : Lasting;
        return cache.Find(parts) ?? Compose(parts, cache, isTransient);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static StyleSet Compose(ReadOnlySpan<StyleSet?> parts, StyleCache<StyleSet?> cache, bool isTransient)
    {
        var styles = new List<Style>(parts.Length);
        string[] names = [];
        string[] warnings = [];
        var keyBytes = parts.Length * 8L;
        foreach (var part in parts)
        {
            if (part is not null)
            {
                styles.Add(part.Style);
                names = Union(names, part.Names);
                warnings = Union(warnings, part.Warnings);

                // A part may have left its own cache already, and then this key is all that holds it.
                keyBytes += StyleCache.SizeOf(part);
            }
        }

        return cache.Add(parts, new StyleSet(Composer.Join(styles), names, warnings, isTransient), keyBytes);
    }

    private static string[] Union(string[] first, string[] second)
    {
        if (first.Length == 0)
        {
            return second;
        }

        return second.AsSpan().ContainsAnyExcept(first) ? [.. first.Union(second)] : first;
    }

    private sealed class PartsComparer
        : IEqualityComparer<StyleSet?[]>,
            IAlternateEqualityComparer<ReadOnlySpan<StyleSet?>, StyleSet?[]>
    {
        public bool Equals(StyleSet?[]? x, StyleSet?[]? y) => Equals(x.AsSpan(), y ?? []);

        public int GetHashCode(StyleSet?[] obj) => GetHashCode(obj.AsSpan());

        public StyleSet?[] Create(ReadOnlySpan<StyleSet?> alternate) => alternate.ToArray();

        public bool Equals(ReadOnlySpan<StyleSet?> alternate, StyleSet?[] other)
        {
            var same = alternate.Length == other.Length;
            for (var i = 0; same && i < other.Length; i++)
            {
                same = alternate[i] == other[i];
            }

            return same;
        }

        public int GetHashCode(ReadOnlySpan<StyleSet?> alternate)
        {
            var hash = 0;
            foreach (var part in alternate)
            {
                hash = (hash * -1521134295) + (part?.Id ?? 0);
            }

            return hash;
        }
    }
}
