using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Reports the slips in the themes of a project's settings files, at their lines.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SettingsAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Diagnostics.SettingsSlip];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterAdditionalFileAction(Check);
    }

    private static void Check(AdditionalFileAnalysisContext context)
    {
        if (SettingsReader.Read(context.AdditionalFile) is null)
        {
            return;
        }

        // One file may use what another defines.
        var tokens = SettingsTokens
            .AllIn(SettingsReader.FilesIn(context.Options.AdditionalFiles))
            .ToLookup(token => new WrittenToken(token.ThemeKey, string.Join(":", token.Path), token.Value));
        var compiled = KnownTokens.SourcesOf(context.Compilation).SelectMany(source => source.TokenNames);
        foreach (var slip in TokenSlips.In([.. tokens.Select(alike => alike.Key)], compiled))
        {
            var places = tokens[slip.Token].Select(token => slip.IsInValue ? token.Written?.Value : token.Written?.Key);
            if (places.FirstOrDefault(json => json?.File.Path == context.AdditionalFile.Path) is { } json)
            {
                context.ReportDiagnostic(
                    new Finding(Diagnostics.SettingsSlip, json.Place, slip.Problem).ToDiagnostic(tree: null)
                );
            }
        }
    }
}
