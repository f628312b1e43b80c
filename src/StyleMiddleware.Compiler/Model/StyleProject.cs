namespace StyleMiddleware.Compiler.Model;

/// <summary>All that a project declares. The generator fills in one part at a time.</summary>
/// <param name="Folder">The project's folder.</param>
internal sealed record StyleProject(string Folder)
{
    public EquatableArray<StyleDeclaration> Members { get; init; } = [];

    public EquatableArray<CssSource> Globals { get; init; } = [];

    /// <summary>The errors in its CSS files. What those declare is among the members and globals.</summary>
    public EquatableArray<Finding> FileErrors { get; init; } = [];

    /// <summary>The compositions in C# files. Each view holds its own.</summary>
    public EquatableArray<Composition> Compositions { get; init; } = [];

    public ChainProject Chains { get; init; } = ChainProject.None;

    public EquatableArray<SettingsFile> Settings { get; init; } = [];

    /// <summary>The constants of its token files, each by its name from its class on.</summary>
    public EquatableArray<NamedConstant> FileTokens { get; init; } = [];

    public EquatableArray<View> Views { get; init; } = [];

    /// <summary>The constants that the chains in its views name.</summary>
    public EquatableArray<NamedConstant> ViewConstants { get; init; } = [];

    public EquatableArray<ViewScope> Scopes { get; init; } = [];

    public EquatableArray<Library> Libraries { get; init; } = [];

    /// <summary>The path of some CSS's file from the project's folder; its name alone if it lies elsewhere.</summary>
    public string RelativePathOf(CssSource css)
    {
        var path = css.Whole.Path.Replace('\\', '/');
        var folder = Folder.Replace('\\', '/').TrimEnd('/') + "/";
        var isInside = path.StartsWith(folder, StringComparison.OrdinalIgnoreCase);
        return path.Substring(isInside ? folder.Length : path.LastIndexOf('/') + 1);
    }
}

/// <summary>A referenced assembly's table, in its stored form.</summary>
internal sealed record Library(string Name, string Data);
