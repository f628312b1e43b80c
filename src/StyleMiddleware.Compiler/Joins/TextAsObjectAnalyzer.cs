using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>
/// Finds <c>object o = wide ? style : "plain"</c>. C# makes the style text to give both arms one type, though an object
/// could have held the style itself, as it did before styles had that conversion.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TextAsObjectAnalyzer() : ProjectAnalyzer(ChecksRazorCode, Diagnostics.TextAsObject)
{
    protected override void Start(CompilationStartAnalysisContext start) =>
        start.RegisterOperationAction(Check, OperationKind.Conversion);

    private static void Check(OperationAnalysisContext context)
    {
        var conversion = (IConversionOperation)context.Operation;
        if (
            conversion
                is not {
                    IsImplicit: true,
                    Type: { SpecialType: SpecialType.System_Object } or IDynamicTypeSymbol,
                    Operand.Type.SpecialType: SpecialType.System_String
                }
            || conversion.SemanticModel is not { } model
            || WantsText(conversion.Parent)
        )
        {
            return;
        }

        foreach (var style in StylesIn(conversion.Operand))
        {
            var mayBeNull = model.GetTypeInfo(style).Nullability.FlowState == NullableFlowState.MaybeNull;
            var isOneTerm = style is NameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax;
            var cast = (mayBeNull ? "(object?)" : "(object)") + (isOneTerm ? style.ToString() : $"({style})");
            var message =
                "This style is turned into text, to have the type of the string beside it. "
                + $"To keep the style, write {cast}. If you mean the text, add .ToString().";
            var finding = new Finding(Diagnostics.TextAsObject, FileSpan.Of(style.GetLocation()), message, cast);
            context.ReportDiagnostic(finding.ToDiagnostic(style.SyntaxTree));
        }
    }

    private static IEnumerable<SyntaxNode> StylesIn(IOperation? text) =>
        text switch
        {
            IConversionOperation { IsImplicit: true } made when TextOverloadAnalyzer.MakesText(made.OperatorMethod) =>
            [
                made.Operand.Syntax,
            ],
            IConditionalOperation choice => [.. StylesIn(choice.WhenTrue), .. StylesIn(choice.WhenFalse)],
            ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => StylesIn(arm.Value)),
            ICoalesceOperation choice when KnownSymbols.IsStyle(choice.Value.Type) => [choice.Value.Syntax],
            ICoalesceOperation choice => [.. StylesIn(choice.Value), .. StylesIn(choice.WhenNull)],
            _ => [],
        };

    // The framework writes what it takes as an object, as Razor does for class="@(on ? style : "")".
    // TypeInference is the class through which Razor gives attributes to a generic component.
    private static bool WantsText(IOperation? user) =>
        user switch
        {
            IArgumentOperation
            {
                Parameter: { OriginalDefinition.Type: not ITypeParameterSymbol, ContainingSymbol: var method }
            } => TextOverloadAnalyzer.IsFramework(method) || method.ContainingType.Name == "TypeInference",
            IArrayInitializerOperation
            or IArrayCreationOperation
            or ICollectionExpressionOperation when user.IsImplicit => WantsText(user.Parent),
            IConversionOperation => WantsText(user.Parent),
            _ => user is IBinaryOperation or IInterpolationOperation or ICompoundAssignmentOperation,
        };
}
