using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language.Compiling;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>
/// Finds members that no code, view or other style uses. It is an analyzer of its own so that it costs nothing while
/// it is off.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnusedStyleAnalyzer()
    : ProjectAnalyzer(GeneratedCodeAnalysisFlags.Analyze, Diagnostics.UnusedStyle)
{
    protected override void Start(CompilationStartAnalysisContext start)
    {
        var usage = new Usage();
        start.RegisterOperationAction(
            usage.NoteUse,
            OperationKind.PropertyReference,
            OperationKind.Invocation,
            OperationKind.MethodReference
        );
        start.RegisterSymbolAction(usage.NoteDeclaration, SymbolKind.Property, SymbolKind.Method);
        start.RegisterCompilationEndAction(usage.ReportUnused);
    }

    /// <summary>The members that one compilation declares and uses, by their full names.</summary>
    private sealed class Usage
    {
        private readonly ConcurrentDictionary<string, ISymbol> declared = new();
        private readonly ConcurrentDictionary<string, bool> usedInCode = new();

        public void NoteUse(OperationAnalysisContext context)
        {
            var member = context.Operation is IInvocationOperation call
                ? call.TargetMethod
                : ((IMemberReferenceOperation)context.Operation).Member;
            usedInCode[FullName(member)] = true;
        }

        public void NoteDeclaration(SymbolAnalysisContext context)
        {
            var member = context.Symbol;
            if (
                IsPartial(member) && member.GetAttributes().Any(attribute => KnownSymbols.KindOf(attribute) is not null)
            )
            {
                declared[FullName(member)] = member;
            }
        }

        public void ReportUnused(CompilationAnalysisContext context)
        {
            var usedInCss = AllCss(context)
                .SelectMany(css => Interpolation.References(Parsed.Of(css).Nodes))
                .Distinct()
                .ToLookup(DottedName.Last);
            foreach (var member in declared.Values)
            {
                var fullName = FullName(member);
                var isUsedInCss = usedInCss[member.Name].Any(written => DottedName.EndsWith(fullName, written));
                if (!isUsedInCss && !usedInCode.ContainsKey(fullName))
                {
                    context.ReportDiagnostic(Unused(member));
                }
            }
        }

        private static bool IsPartial(ISymbol member) =>
            member is IPropertySymbol { IsPartialDefinition: true } or IMethodSymbol { IsPartialDefinition: true };

        private static string FullName(ISymbol member) =>
            $"{KnownSymbols.FullName(member.ContainingType)}.{member.Name}";

        private static Diagnostic Unused(ISymbol member)
        {
            var location = member.Locations[0];
            var message = $"Nothing in this project uses '{member.Name}', but it is in the sheet. Remove it.";
            var finding = new Finding(Diagnostics.UnusedStyle, FileSpan.Of(location), message);
            return finding.ToDiagnostic(location.SourceTree);
        }

        private IEnumerable<string> AllCss(CompilationAnalysisContext context)
        {
            var inAttributes = declared
                .Values.Append(context.Compilation.Assembly)
                .SelectMany(symbol => symbol.GetAttributes())
                .Where(attribute => KnownSymbols.IsOurs(attribute.AttributeClass))
                .SelectMany(attribute => attribute.ConstructorArguments)
                .Select(argument => argument.Value)
                .OfType<string>();
            var inViews = context
                .Options.AdditionalFiles.Where(ViewReader.IsView)
                .SelectMany(file => ViewReader.Read(file, context.CancellationToken).Inline)
                .Select(style => style.Css.Text);
            return inAttributes.Concat(inViews);
        }
    }
}
