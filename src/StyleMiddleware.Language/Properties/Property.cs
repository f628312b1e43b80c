namespace StyleMiddleware.Language.Properties;

/// <summary>
/// What a property sets, by two accounts: the specifications and Chromium. One property replaces another only where
/// both agree, and two overlap where either says so.
/// </summary>
internal sealed class Property(
    string name,
    string family,
    bool isKnown,
    string[] specified,
    string[] inChromium,
    string[] logicalGroups,
    string[] physicalGroups,
    Property? twin
)
{
    private readonly string[] longhands = [.. specified.Union(inChromium)];
    private readonly string[] logicalGroups = logicalGroups;
    private readonly string[] physicalGroups = physicalGroups;
    private readonly Property? twin = twin;

    public string Name { get; } = name;

    /// <summary>Properties of different families never overlap, <c>all</c> aside.</summary>
    public string Family { get; } = family;

    public bool IsKnown { get; } = isKnown;

    public bool IsCustom { get; } = name.StartsWith("--", StringComparison.Ordinal);

    public bool IsAll => Name == "all";

    public IReadOnlyList<string> Specified { get; } = specified;

    public IReadOnlyList<string> InChromium { get; } = inChromium;

    /// <summary>Its place in the sheet: the more a property sets, the earlier.</summary>
    public int Rank => IsAll ? int.MinValue : -Math.Max(Specified.Count, InChromium.Count);

    public bool Overlaps(Property other)
    {
        if (Name == other.Name || IsCustom || other.IsCustom)
        {
            return Name == other.Name;
        }

        if (IsAll || other.IsAll)
        {
            return (IsAll ? other : this).Name is not ("direction" or "unicode-bidi");
        }

        // margin-left and margin-inline-start are the same edge in some writing modes, so neither replaces the other.
        return Share(longhands, other.longhands)
            || Share(logicalGroups, other.physicalGroups)
            || Share(physicalGroups, other.logicalGroups)
            || twin?.Overlaps(other) == true
            || other.twin?.Overlaps(this) == true
            || MayBeRelated(this, other)
            || MayBeRelated(other, this);
    }

    /// <summary>Whether <paramref name="others"/> together set everything that this sets.</summary>
    public bool IsCoveredBy(IReadOnlyList<Property> others) =>
        Specified.All(longhand => others.Any(other => other.Specified.Contains(longhand)))
        && InChromium.All(longhand => others.Any(other => other.InChromium.Contains(longhand)));

    /// <summary>Whether this is logical and <paramref name="others"/> set every physical property that it could stand for.</summary>
    public bool IsLogicalPartOf(IReadOnlyList<Property> others) =>
        logicalGroups.Length > 0
        && physicalGroups.Length == 0
        && PropertyTable
            .Names.Select(PropertyTable.Get)
            .Where(other => other.longhands.Length == 1 && Share(logicalGroups, other.physicalGroups))
            .All(side => side.IsCoveredBy(others));

    private static bool Share(string[] first, string[] second)
    {
        foreach (var item in first)
        {
            if (Array.IndexOf(second, item) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    // For a property newer than the table only the name can tell: a shorthand's name starts those of its longhands.
    private static bool MayBeRelated(Property shorthand, Property longhand) =>
        !(shorthand.IsKnown && longhand.IsKnown)
        && (PropertyTable.Unprefixed(longhand.Name) + "-").StartsWith(
            PropertyTable.Unprefixed(shorthand.Name) + "-",
            StringComparison.Ordinal
        );
}
