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

    private bool IsResetByAll => Name is not ("direction" or "unicode-bidi");

    public bool Overlaps(Property other)
    {
        if (Name == other.Name)
        {
            return true;
        }

        if (IsCustom || other.IsCustom)
        {
            return false;
        }

        if (IsAll || other.IsAll)
        {
            return IsResetByAll && other.IsResetByAll;
        }

        return Share(longhands, other.longhands) || MayStandFor(other) || other.MayStandFor(this);
    }

    /// <summary>Whether <paramref name="others"/> together set everything that this sets.</summary>
    public bool IsCoveredBy(IReadOnlyList<Property> others) =>
        Specified.All(longhand => others.Any(other => other.Specified.Contains(longhand)))
        && InChromium.All(longhand => others.Any(other => other.InChromium.Contains(longhand)));

    /// <summary>
    /// Whether this is logical and <paramref name="others"/> set every physical property that it could stand for.
    /// </summary>
    public bool IsLogicalPartOf(IReadOnlyList<Property> others)
    {
        var isLogical = logicalGroups.Length > 0 && physicalGroups.Length == 0;
        return isLogical && PhysicalSides().All(side => side.IsCoveredBy(others));
    }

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

    private IEnumerable<Property> PhysicalSides() =>
        PropertyTable
            .Names.Select(PropertyTable.Get)
            .Where(other => other.longhands.Length == 1 && Share(logicalGroups, other.physicalGroups));

    // margin-inline-start is margin-left in some writing modes only, so the two overlap but neither replaces the other.
    private bool MayStandFor(Property other) =>
        Share(logicalGroups, other.physicalGroups) || twin?.Overlaps(other) == true || MayBeShorthandOf(other);

    // For a property newer than the table only the name can tell: a shorthand's name starts those of its longhands.
    private bool MayBeShorthandOf(Property other)
    {
        if (IsKnown && other.IsKnown)
        {
            return false;
        }

        var shorthand = PropertyTable.Unprefixed(Name) + "-";
        var longhand = PropertyTable.Unprefixed(other.Name) + "-";
        return longhand.StartsWith(shorthand, StringComparison.Ordinal);
    }
}
