namespace StyleMiddleware.Compiler.Model;

/// <summary>What a project's C# has to do with chains.</summary>
/// <param name="Chains">The chains in its C# files. Each view holds its own.</param>
/// <param name="HasOwnSx">Whether the name <c>Sx</c> means, or could mean, something of its own.</param>
/// <param name="Aliases">The aliases that keep the meaning of its own types which are named like ours.</param>
/// <param name="CanHaveChains">Whether its version of C# has global usings.</param>
internal sealed record ChainProject(
    EquatableArray<FoundChain> Chains,
    bool HasOwnSx,
    EquatableArray<string> Aliases,
    bool CanHaveChains
)
{
    public OwnSteps OwnSteps { get; init; } = OwnSteps.None;

    public static ChainProject None { get; } = new([], HasOwnSx: false, [], CanHaveChains: false);
}

/// <summary>A constant string, by the name that a view gives it.</summary>
internal sealed record NamedConstant(string Name, string Text);

/// <summary>A class with <c>[ThemeTokens]</c>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Place">Where that stands.</param>
/// <param name="Containers">The heads of its namespace, outer types and itself; null unless all are partial.</param>
internal sealed record TokenClass(string Name, FileSpan Place, EquatableArray<string>? Containers)
{
    /// <summary>The full path of its token file, empty if that is no plain string; null if it has the settings' tokens.</summary>
    public string? File { get; init; }
}

/// <summary>The name, path and text of one of the project's appsettings files.</summary>
internal sealed record SettingsFile(string Name, string Path, string Json);
