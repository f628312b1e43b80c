namespace StyleMiddleware;

/// <summary>
/// Fills a static partial class with a constant for each theme token: <c>color:gray:500</c> gives
/// <c>Color.Gray._500</c>, whose text is <c>var(--color-gray-500)</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class ThemeTokensAttribute : Attribute
{
    /// <summary>Takes the tokens of the themes in <c>appsettings*.json</c>.</summary>
    public ThemeTokensAttribute() { }

    /// <summary>
    /// Takes the tokens of a file, and compiles its themes into the assembly, so that every site that references it
    /// has them.
    /// </summary>
    /// <param name="path">
    /// From the folder of this source file: a Design Tokens file, a resolver of such files, or JSON with <c>Themes</c>.
    /// </param>
    public ThemeTokensAttribute(string path) => Path = path;

    /// <summary>The token file, if there is one.</summary>
    public string? Path { get; }
}
