using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace StyleMiddleware.Compiler;

/// <summary>What MSBuild tells the compiler, through StyleMiddleware.targets and the Razor SDK.</summary>
internal static class BuildOptions
{
    public static string ProjectFolder(this AnalyzerConfigOptionsProvider options) =>
        Get(options.GlobalOptions, "build_property.MSBuildProjectDirectory") ?? "";

    /// <summary>The path of the SDK's Razor compiler, if views are to be lowered.</summary>
    public static string? RazorCompiler(this AnalyzerConfigOptionsProvider options) =>
        FromBase64(Get(options.GlobalOptions, "build_property._AtomicStylesRazorCompiler"));

    /// <summary>A view's path as the running app knows it, with its CSS-isolation attribute, if it has one.</summary>
    public static (string View, string Scope)? ScopeOf(
        this AnalyzerConfigOptionsProvider options,
        AdditionalText file
    ) =>
        Get(options.GetOptions(file), "build_metadata.AdditionalFiles.CssScope") is { } scope
        && FromBase64(Get(options.GetOptions(file), "build_metadata.AdditionalFiles.TargetPath")) is { } path
            ? ("/" + path.Replace('\\', '/').TrimStart('/'), scope)
            : null;

    private static string? Get(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out var value) && value.Length > 0 ? value : null;

    private static string? FromBase64(string? text) =>
        text is null ? null : Encoding.UTF8.GetString(Convert.FromBase64String(text));
}
