namespace StyleMiddleware.Language.Properties;

/// <summary>Who tells which longhands a property sets, in the order of the table's columns.</summary>
internal enum Account
{
    Specification,
    Chromium,
    Firefox,
    WebKit,
}

/// <summary>A line of properties.tsv, which tools/property-table.mjs writes.</summary>
internal readonly struct PropertyRow(string[] cells)
{
    private const int FirstAccountColumn = 2;
    private const string Absent = "-";

    public string Name => cells[0];

    public string Family => cells[1];

    /// <summary>The groups, such as <c>margin</c>, in which it sets a logical side.</summary>
    public string[] LogicalGroups => List(6) ?? [];

    /// <summary>The groups in which it sets a physical side.</summary>
    public string[] PhysicalGroups => List(7) ?? [];

    /// <summary>Longhands that it does not expand to, but that some engine stores in the same place.</summary>
    public string[] Rivals => List(8) ?? [];

    /// <summary>The row of a property that no account has.</summary>
    public static PropertyRow Unknown(string name, string family) =>
        new([name, family, Absent, Absent, Absent, Absent]);

    /// <summary>What it sets by one account; null if that account does not have the property.</summary>
    public string[]? Longhands(Account account)
    {
        var longhands = List(FirstAccountColumn + (int)account);
        return longhands is [Absent] ? null : longhands ?? [Name];
    }

    private string[]? List(int column) =>
        column < cells.Length && cells[column].Length > 0 ? cells[column].Split(' ') : null;
}
