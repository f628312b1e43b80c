using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>What MSBuild tells the compiler, through our targets and the Razor SDK's.</summary>
internal static class BuildOptions
{
    public static string ProjectFolder(this AnalyzerConfigOptionsProvider options) =>
        Get(options.GlobalOptions, "build_property.MSBuildProjectDirectory") ?? "";

    public static string? RootNamespace(this AnalyzerConfigOptionsProvider options) =>
        Get(options.GlobalOptions, "build_property.RootNamespace");

    /// <summary>Whether the project tells the compiler which code page its files are in.</summary>
    public static bool NamesCodePage(this AnalyzerConfigOptionsProvider options) =>
        Get(options.GlobalOptions, "build_property.CodePage") is not null;

    /// <summary>Whether the project asks what a strict Content-Security-Policy would refuse.</summary>
    public static bool AuditsPolicy(this AnalyzerConfigOptionsProvider options) =>
        bool.TryParse(Get(options.GlobalOptions, "build_property.AtomicStylesCspAudit"), out var isOn) && isOn;

    /// <summary>The path under which the project's wwwroot is served; null if its SDK serves none.</summary>
    public static string? StaticFilesPath(this AnalyzerConfigOptionsProvider options)
    {
        string? Property(string name) => Get(options.GlobalOptions, "build_property." + name);

        // The SDK gives a library its default only in a target, which may not have run yet.
        var ofLibrary = Property("UsingMicrosoftNETSdkRazor") == "true" ? $"_content/{Property("PackageId")}" : null;
        var isBrowserApp = Property("UsingMicrosoftNETSdkWebAssembly") == "true";
        return Property("StaticWebAssetBasePath") ?? (isBrowserApp ? "/" : ofLibrary);
    }

    /// <summary>A view's CSS isolation, if it has any.</summary>
    public static ViewScope? ScopeOf(this AnalyzerConfigOptionsProvider options, AdditionalText view)
    {
        var metadata = options.GetOptions(view);
        if (Get(metadata, "build_metadata.AdditionalFiles.CssScope") is not { } attribute)
        {
            return null;
        }

        var path = FromBase64(Get(metadata, "build_metadata.AdditionalFiles.TargetPath"));
        return path is null ? null : new ViewScope("/" + path.Replace('\\', '/').TrimStart('/'), attribute);
    }

    private static string? Get(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out var value) && value.Length > 0 ? value : null;

    private static string? FromBase64(string? text) =>
        text is null ? null : Encoding.UTF8.GetString(Convert.FromBase64String(text));
}
