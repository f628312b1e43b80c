namespace StyleMiddleware.Benchmarks;

/// <summary>The npm packages that we are measured against or with.</summary>
internal static class Peers
{
    private static readonly string Folder = Repository.PathOf("tests/StyleMiddleware.Benchmarks");
    private static readonly Lazy<Task> Restored = new(() =>
        Command.RunAsync(Folder, "npm", ["install", "--no-package-lock"])
    );

    /// <summary>Gives the folder that holds node_modules.</summary>
    public static async Task<string> RestoreAsync()
    {
        await Restored.Value;
        return Folder;
    }

    /// <summary>The CSS that a tool of peers.mjs makes.</summary>
    public static async Task<string> RunAsync(string tool, string input) =>
        (await Command.RunAsync(await RestoreAsync(), "node", ["peers.mjs", tool, input])).Trim();
}
