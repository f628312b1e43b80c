using System.Runtime.CompilerServices;
using StyleMiddleware.Caching;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>Composes style sets, once for each list of parts.</summary>
internal static class Compositions
{
    private static readonly BoundedCache<StyleSet?[], StyleSet> Lasting = new(
        Budgets.Compositions,
        new PartsComparer()
    );
    private static readonly BoundedCache<StyleSet?[], StyleSet> Transient = new(
        Budgets.DynamicCompositions,
        new PartsComparer()
    );

    public static StyleSet Of(ReadOnlySpan<StyleSet?> parts)
    {
        var last = StyleSet.Empty;
        var lastTransient = StyleSet.Empty;
        var count = 0;
        var transients = 0;
        var hash = 0;
        foreach (var part in parts)
        {
            hash = Mix(hash, Opened(part));
            if (part is null)
            {
                continue;
            }

            last = part;
            count++;
            if (part.IsTransient)
            {
                lastTransient = part;
                transients++;
            }
        }

        if (count <= 1)
        {
            return last;
        }

        if (transients == 0)
        {
            return OfLasting(parts, hash);
        }

        return transients == 1 && lastTransient.MadeBy is not null
            ? NumberedSets.OfDigits(OfLasting(parts, hash).NumberTemplate, lastTransient.Number)
            : Transient.FindBy(parts) ?? Compose(parts, isTransient: true);
    }

    // With its number's holes left open, a list is one that every other number shares.
    private static StyleSet? Opened(StyleSet? part) => part?.MadeBy?.Blank ?? part;

    private static int Mix(int hash, StyleSet? part) => (hash * -1521134295) + (part?.Id ?? 0);

    private static StyleSet OfLasting(ReadOnlySpan<StyleSet?> parts, int hash)
    {
        var latest = Lasting.Latest(hash);
        return latest is not null && IsMadeOf(latest, parts) ? latest : Lasting.Latest(hash) = FindLasting(parts);
    }

    private static bool IsMadeOf(StyleSet list, ReadOnlySpan<StyleSet?> parts)
    {
        var known = list.Parts;
        var same = known.Length == parts.Length;
        for (var i = 0; same && i < known.Length; i++)
        {
            same = known[i] == Opened(parts[i]);
        }

        return same;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static StyleSet FindLasting(ReadOnlySpan<StyleSet?> parts)
    {
        var few = default(InlineArray16<StyleSet?>);
        Span<StyleSet?> room = few;
        var opened = parts.Length <= room.Length ? room[..parts.Length] : new StyleSet?[parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            opened[i] = Opened(parts[i]);
        }

        return Lasting.FindBy<ReadOnlySpan<StyleSet?>>(opened) ?? Compose(opened, isTransient: false);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static StyleSet Compose(ReadOnlySpan<StyleSet?> parts, bool isTransient)
    {
        var styles = new List<Style>(parts.Length);
        string[] names = [];
        string[] warnings = [];
        var keyBytes = parts.Length * 16L;
        foreach (var part in parts)
        {
            if (part is not null)
            {
                styles.Add(part.Style);
                names = Union(names, part.Names);
                warnings = Union(warnings, part.Warnings);

                // A part may have left its own cache already, and then this key is all that holds it.
                keyBytes += part.Bytes;
            }
        }

        var list = new StyleSet(Composer.Join(styles), names, warnings, isTransient)
        {
            Parts = isTransient ? [] : parts.ToArray(),
        };
        return (isTransient ? Transient : Lasting).Add(parts.ToArray(), list, keyBytes + list.Bytes);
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
                hash = Mix(hash, part);
            }

            return hash;
        }
    }
}
