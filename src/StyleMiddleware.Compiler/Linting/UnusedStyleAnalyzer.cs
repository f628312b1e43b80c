using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds members that no code, view or other style uses. It is an analyzer of its own so that it costs nothing while it is off.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnusedStyleAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Diagnostics.UnusedStyle];

    public override void Initialize(AnalysisContext context)
    {
        // Views are generated code.
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze);
        context.RegisterCompilationStartAction(start =>
        {
            var (declared, used) = (
                new ConcurrentDictionary<string, ISymbol>(),
                new ConcurrentDictionary<string, bool>()
            );
            start.RegisterOperationAction(
                found =>
                    used[
                        FullName(
                            (found.Operation as IPropertyReferenceOperation)?.Property
                                ?? (ISymbol?)(found.Operation as IInvocationOperation)?.TargetMethod
                                ?? ((IMethodReferenceOperation)found.Operation).Method
                        )
                    ] = true,
                OperationKind.PropertyReference,
                OperationKind.Invocation,
                OperationKind.MethodReference
            );
            start.RegisterSymbolAction(
                found =>
                {
                    if (
                        found.Symbol
                            is IPropertySymbol { IsPartialDefinition: true }
                                or IMethodSymbol { IsPartialDefinition: true }
                        && found.Symbol.GetAttributes().Any(attribute => MemberReader.KindOf(attribute) is not null)
                    )
                    {
                        declared[FullName(found.Symbol)] = found.Symbol;
                    }
                },
                SymbolKind.Property,
                SymbolKind.Method
            );
            start.RegisterCompilationEndAction(end => Report(end, declared, used));
        });
    }

    private static string FullName(ISymbol member) => $"{MemberReader.NameOf(member.ContainingType)}.{member.Name}";

    private static void Report(
        CompilationAnalysisContext context,
        ConcurrentDictionary<string, ISymbol> declared,
        ConcurrentDictionary<string, bool> used
    )
    {
        var attributes = declared
            .Values.SelectMany(symbol => symbol.GetAttributes())
            .Concat(context.Compilation.Assembly.GetAttributes());
        var css = attributes
            .Where(attribute => attribute.AttributeClass?.ContainingNamespace.Name == "StyleMiddleware")
            .SelectMany(attribute => attribute.ConstructorArguments)
            .Select(argument => argument.Value as string)
            .Concat(
                context
                    .Options.AdditionalFiles.Where(ViewReader.IsView)
                    .SelectMany(file => ViewReader.Read(file, context.CancellationToken).Inline)
                    .Select(style => style.Css.Text)
            );
        var named = css.OfType<string>()
            .SelectMany(text => StyleAnalyzer.References(Linking.Parsed.Of(text).Nodes))
            .Distinct()
            .ToLookup(name => name.Substring(name.LastIndexOf('.') + 1));
        foreach (
            var pair in declared.Where(pair =>
                !used.ContainsKey(pair.Key)
                && !named[pair.Value.Name].Any(name => ("." + pair.Key).EndsWith("." + name, StringComparison.Ordinal))
            )
        )
        {
            var location = pair.Value.Locations[0];
            context.ReportDiagnostic(
                new Finding(
                    Diagnostics.UnusedStyle,
                    FileSpan.Of(location),
                    $"Nothing in this project uses '{pair.Value.Name}', but it is in the sheet. Remove it."
                ).ToDiagnostic(location.SourceTree)
            );
        }
    }
}
