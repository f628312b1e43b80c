using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Views;

/// <summary>
/// Does for a project's own <c>StyledComponent.razor</c> what <see cref="OwnNames"/> does for its C#. Razor generates
/// that class, so no other generator sees it.
/// </summary>
internal static class OwnComponents
{
    private const string Name = OwnNames.ComponentBase;

    private static readonly Regex Namespace = new(@"^\s*@namespace\s+(?<name>[\w.]+)", RegexOptions.Multiline);
    private static readonly Regex TypeParameter = new(@"^\s*@typeparam\s", RegexOptions.Multiline);
    private static readonly Regex NotInName = new(@"\W|^(?=\d)");

    /// <summary>The alias that keeps the name's meaning; null if the project needs none.</summary>
    public static string? Alias(IReadOnlyList<AdditionalText> views, AnalyzerConfigOptionsProvider options)
    {
        if (views.Where(view => Path.GetFileName(view.Path) == Name + ".razor").ToList() is not [var own])
        {
            return null;
        }

        var space = DeclaredNamespace(own) ?? NamespaceOfFolder(Path.GetDirectoryName(own.Path), views, options);
        return space is null || TypeParameter.IsMatch(TextOf(own)) ? null : $"{Name} = global::{space}.{Name}";
    }

    private static string TextOf(AdditionalText? file) => file?.GetText()?.ToString() ?? "";

    private static string? DeclaredNamespace(AdditionalText? file) =>
        Namespace.Match(TextOf(file)) is { Success: true } directive ? directive.Groups["name"].Value : null;

    private static string? NamespaceOfFolder(
        string? folder,
        IReadOnlyList<AdditionalText> views,
        AnalyzerConfigOptionsProvider options
    )
    {
        if (folder is null or "")
        {
            return null;
        }

        var imports = Path.Combine(folder, "_Imports.razor");
        if (DeclaredNamespace(views.FirstOrDefault(view => view.Path == imports)) is { } declared)
        {
            return declared;
        }

        if (GeneratedCode.Key(folder) == GeneratedCode.Key(options.ProjectFolder()))
        {
            return options.RootNamespace() is { } root ? string.Join(".", root.Split('.').Select(AsName)) : null;
        }

        var outer = NamespaceOfFolder(Path.GetDirectoryName(folder), views, options);
        return outer is null ? null : $"{outer}.{string.Join(".", Path.GetFileName(folder).Split('.').Select(AsName))}";
    }

    private static string AsName(string part) => NotInName.Replace(part, "_");
}
