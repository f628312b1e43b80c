using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Contracts;
using StyleMiddleware.Compiler.Joins;

namespace StyleMiddleware.Compiler.Tests.Components;

/// <summary>An in-memory project that can have components, and what the analyzers for those say of it.</summary>
internal static class Project
{
    public const string Usings = """
        using Microsoft.AspNetCore.Components;
        using Microsoft.AspNetCore.Components.Rendering;

        """;

    public static MetadataReference[] Framework { get; } =
    [
        .. new[] { typeof(ComponentBase), typeof(TagHelper), typeof(Console) }.Select(type =>
            MetadataReference.CreateFromFile(type.Assembly.Location)
        ),
    ];

    /// <summary>Each diagnostic as its id, the code that it points at, and its message.</summary>
    public static async Task<string[]> DiagnosticsAsync(string code, params MetadataReference[] libraries)
    {
        var build = new Build(Usings + code) { References = [.. Framework, .. libraries] };
        var analysis = build.Output.WithAnalyzers([
            new ContractAnalyzer(),
            new TextOverloadAnalyzer(),
            new JoinedTextAnalyzer(),
            new TextAsObjectAnalyzer(),
        ]);
        var found = (await analysis.GetAllDiagnosticsAsync()).Where(each =>
            each.Severity >= DiagnosticSeverity.Warning
        );
        return [.. found.Select(each => $"{each.Id} «{CodeAt(each.Location)}» {each.GetMessage(null)}")];
    }

    private static string CodeAt(Location place) => place.SourceTree?.GetText().ToString(place.SourceSpan);
}
