using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Language.Compiling;

/// <param name="Parts">One part for each <c>@include</c> and each stretch of declarations between.</param>
/// <param name="Origins">Where each of the style's own declarations starts in its text.</param>
internal sealed record CompiledStyle(IReadOnlyList<Style> Parts, IReadOnlyList<KeyValuePair<Declaration, int>> Origins);

/// <summary>
/// Gathers the declarations of one style into parts, and makes one atom of a value and its fallbacks.
/// </summary>
internal sealed class StyleBuilder
{
    private readonly List<Style> parts = [];
    private readonly List<Declaration> own = [];
    private readonly List<int> starts = [];

    // Indexes into 'own', for the part that is open.
    private readonly Dictionary<string, int> lastOfFamily = [];
    private int partStart;

    public void Add(Declaration declaration, int start)
    {
        var property = declaration.Property;

        // Nothing that could compete stands between a declaration and the last of its family.
        if (lastOfFamily.TryGetValue(property.Family, out var last) && IsFallback(own[last], declaration))
        {
            own[last] = WithFallback(declaration, own[last]);
            return;
        }

        // 'all' competes with every family.
        if (property.IsAll)
        {
            lastOfFamily.Clear();
        }
        else
        {
            lastOfFamily.Remove("all");
        }

        lastOfFamily[property.Family] = own.Count;
        own.Add(declaration);
        starts.Add(start);
    }

    public void Include(Style style)
    {
        EndPart();
        parts.Add(style);
    }

    public CompiledStyle Build()
    {
        EndPart();
        var origins = own.Zip(starts, (declaration, start) => new KeyValuePair<Declaration, int>(declaration, start));
        return new CompiledStyle(parts, [.. origins]);
    }

    private static bool IsFallback(Declaration earlier, Declaration later)
    {
        var areStatic = !earlier.IsDynamic && !later.IsDynamic;
        return areStatic && earlier.HasSamePlaceAs(later);
    }

    private static Declaration WithFallback(Declaration declaration, Declaration fallback)
    {
        var value = declaration.Values[0];
        return declaration with
        {
            Values = [.. fallback.Values.Where(text => text != value), value],
            Needs = Definition.Distinct(fallback.Needs.Concat(declaration.Needs)),
            IsPrefixed = fallback.IsPrefixed && declaration.IsPrefixed,
        };
    }

    private void EndPart()
    {
        if (own.Count > partStart)
        {
            parts.Add(new Style([], [.. own.Skip(partStart)]));
        }

        partStart = own.Count;
        lastOfFamily.Clear();
    }
}
