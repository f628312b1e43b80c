namespace StyleMiddleware.Language.Properties;

/// <summary>
/// What a property sets, by the specifications and in each engine. One property replaces another only where all agree,
/// and two overlap where any says so.
/// </summary>
internal sealed class Property
{
    private readonly string[] specified;
    private readonly string[] inChromium;
    private readonly string[] inFirefox;
    private readonly string[] inWebKit;
    private readonly string[] longhands;
    private readonly string[] logicalGroups;
    private readonly string[] physicalGroups;
    private readonly string[] rivals;

    // The table says too little of such a property, which older browsers may also have, so its name is evidence too.
    private readonly bool isObscure;
    private readonly Property? twin;

    public Property(PropertyRow row, bool isKnown, int breadth)
    {
        Name = row.Name;
        Family = row.Family;
        IsKnown = isKnown;
        IsCustom = Name.StartsWith("--", StringComparison.Ordinal);
        Rank = IsAll ? int.MinValue : -breadth;

        // Where one of the first two lacks a property, it may yet come in any form, so no other property covers it.
        var bySpecification = row.Longhands(Account.Specification);
        var byChromium = row.Longhands(Account.Chromium);
        specified = bySpecification ?? [Name];
        inChromium = byChromium ?? [Name];
        inFirefox = row.Longhands(Account.Firefox) ?? [];
        inWebKit = row.Longhands(Account.WebKit) ?? [];
        longhands = [.. specified.Union(inChromium).Union(inFirefox).Union(inWebKit)];
        logicalGroups = row.LogicalGroups;
        physicalGroups = row.PhysicalGroups;
        rivals = row.Rivals;

        isObscure = bySpecification is null && byChromium is null;
        twin = isObscure ? PropertyTable.TwinOf(Name) : null;
    }

    public string Name { get; }

    /// <summary>Properties of different families never overlap, <c>all</c> aside.</summary>
    public string Family { get; }

    public bool IsKnown { get; }

    public bool IsCustom { get; }

    public bool IsAll => Name == "all";

    /// <summary>Its place in the sheet: shorthands come before their longhands. New facts never change it.</summary>
    public int Rank { get; }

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

    /// <summary>Whether in every engine <paramref name="other"/>, written later, leaves nothing of this.</summary>
    public bool IsReplacedBy(Property other) =>
        Name == other.Name
        || (
            IsSubset(specified, other.specified)
            && IsSubset(inChromium, other.inChromium)
            && IsSubset(inFirefox, other.inFirefox)
            && IsSubset(inWebKit, other.inWebKit)
        );

    /// <summary>Whether in every engine <paramref name="others"/> together leave nothing of this.</summary>
    public bool IsReplacedByAll(IReadOnlyList<Property> others) =>
        IsCoveredBy(others)
        && IsWithin(others, property => property.inFirefox)
        && IsWithin(others, property => property.inWebKit);

    /// <summary>
    /// Whether this is a part of <paramref name="others"/> as authors know them: by the specifications and in Chromium.
    /// An engine may lag behind, so to leave a declaration out, ask <see cref="IsReplacedBy"/>.
    /// </summary>
    public bool IsCoveredBy(IReadOnlyList<Property> others) =>
        IsWithin(others, property => property.specified) && IsWithin(others, property => property.inChromium);

    /// <summary>
    /// Whether this is logical and <paramref name="others"/> set every physical property that it could stand for.
    /// </summary>
    public bool IsLogicalPartOf(IReadOnlyList<Property> others)
    {
        var isLogical = logicalGroups.Length > 0 && physicalGroups.Length == 0;
        return isLogical && PhysicalSides().All(side => side.IsCoveredBy(others));
    }

    private static bool Share(string[] first, string[] second) => CountShared(first, second) > 0;

    private static bool IsSubset(string[] part, string[] whole) => CountShared(part, whole) == part.Length;

    private static int CountShared(string[] first, string[] second)
    {
        var count = 0;
        foreach (var item in first)
        {
            if (Array.IndexOf(second, item) >= 0)
            {
                count++;
            }
        }

        return count;
    }

    private bool IsWithin(IReadOnlyList<Property> others, Func<Property, string[]> longhandsOf) =>
        longhandsOf(this).All(longhand => others.Any(other => longhandsOf(other).Contains(longhand)));

    private IEnumerable<Property> PhysicalSides() =>
        PropertyTable
            .Names.Select(PropertyTable.Get)
            .Where(other => other.longhands.Length == 1 && Share(logicalGroups, other.physicalGroups));

    // margin-inline-start is margin-left in some writing modes only, so the two overlap but neither replaces the other.
    private bool MayStandFor(Property other) =>
        Share(logicalGroups, other.physicalGroups)
        || Share(rivals, other.longhands)
        || twin?.Overlaps(other) == true
        || MayBeShorthandOf(other);

    // A shorthand's name starts those of its longhands.
    private bool MayBeShorthandOf(Property other)
    {
        if (!isObscure && !other.isObscure)
        {
            return false;
        }

        var shorthand = PropertyTable.Unprefixed(Name) + "-";
        var longhand = PropertyTable.Unprefixed(other.Name) + "-";
        return longhand.StartsWith(shorthand, StringComparison.Ordinal);
    }
}
