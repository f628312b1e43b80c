namespace StyleMiddleware.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "StyleMiddleware.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
