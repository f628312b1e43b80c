using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>
/// Finds a fraction that C# turns into text before a style gets it, which gives 33,5% in many cultures. A step that is
/// given an interpolated string directly formats it itself.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CultureAnalyzer() : ProjectAnalyzer(ChecksRazorCode, Diagnostics.Culture)
{
    private const string Invariant = "FormattableString.Invariant";

    // A view's expressions have types only in Razor's C#.
    protected override void Start(CompilationStartAnalysisContext start)
    {
        start.RegisterSyntaxNodeAction(CheckInterpolation, SyntaxKind.InterpolatedStringExpression);
        start.RegisterSyntaxNodeAction(CheckSum, SyntaxKind.AddExpression);
    }

    private static void CheckInterpolation(SyntaxNodeAnalysisContext context)
    {
        var text = (InterpolatedStringExpressionSyntax)context.Node;
        var model = context.SemanticModel;
        var holes = text
            .Contents.OfType<InterpolationSyntax>()
            .Where(hole => hole.FormatClause?.FormatStringToken.Text is not ("0" or "F0" or "f0"));
        if (
            IsCss(text, model)
            && holes.Any(hole => IsFraction(hole.Expression, model))
            && !IsFormattedByUs(text, model)
        )
        {
            Report(context, text, $"{Invariant}({text})");
        }
    }

    private static void CheckSum(SyntaxNodeAnalysisContext context)
    {
        var sum = (BinaryExpressionSyntax)context.Node;
        var model = context.SemanticModel;
        if (!IsCss(sum, model) || model.GetTypeInfo(sum).Type?.SpecialType != SpecialType.System_String)
        {
            return;
        }

        foreach (var number in new[] { sum.Left, sum.Right }.Where(operand => IsFraction(operand, model)))
        {
            Report(context, number, $"{Invariant}($\"{{{number}}}\")");
        }
    }

    private static bool IsFraction(ExpressionSyntax expression, SemanticModel model)
    {
        var type = model.GetTypeInfo(expression).Type;
        var plain = type is INamedTypeSymbol { Name: nameof(Nullable), TypeArguments: [var inner] } ? inner : type;
        return plain?.SpecialType
            is SpecialType.System_Double
                or SpecialType.System_Single
                or SpecialType.System_Decimal;
    }

    private static bool IsFormattedByUs(ExpressionSyntax text, SemanticModel model) =>
        text.AncestorsAndSelf()
            .TakeWhile(node => node is not ArgumentSyntax)
            .Any(node => model.GetTypeInfo(node).ConvertedType?.Name == "InterpolatedValue");

    private static bool IsCss(ExpressionSyntax text, SemanticModel model)
    {
        // In quotes, a number is for people.
        var around = text.Ancestors().SkipWhile(PassesTextOn).FirstOrDefault();
        if (
            around is not ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } argument
            || argument.ToString().Contains('\'')
        )
        {
            return false;
        }

        return model.GetSymbolInfo(call).Symbol is IMethodSymbol method
            && (
                KnownSymbols.IsOurs(method.ReturnType, ChainRoots.ChainType)
                    ? TakesValue(method, argument)
                    : FillsValue(method, argument)
            );
    }

    private static bool PassesTextOn(SyntaxNode node) =>
        node
            is ParenthesizedExpressionSyntax
                or ConditionalExpressionSyntax
                or SwitchExpressionSyntax
                or SwitchExpressionArmSyntax
        || node.Kind() is SyntaxKind.AddExpression or SyntaxKind.CoalesceExpression;

    // What a project's own step does with a string is not known.
    private static bool TakesValue(IMethodSymbol step, ArgumentSyntax argument) =>
        step.Name != "Content"
        && (
            LibraryReader.IsRunTime(step.ContainingAssembly.Name)
            || ParameterOf(step, argument)?.Type.ToString().Contains("StyleValue") == true
        );

    private static bool FillsValue(IMethodSymbol method, ArgumentSyntax argument)
    {
        var attribute = method.GetAttributes().FirstOrDefault(given => KnownSymbols.KindOf(given) is not null);
        if (
            attribute?.ConstructorArguments is not [{ Value: string css }]
            || ParameterOf(method, argument) is not { } parameter
        )
        {
            return false;
        }

        var withoutStrings = Regex.Replace(css, "'[^']*'|\"[^\"]*\"", "");
        return Regex.IsMatch(withoutStrings, $@"\$\{{?{parameter.Name}\b");
    }

    private static IParameterSymbol? ParameterOf(IMethodSymbol method, ArgumentSyntax argument) =>
        argument.NameColon is { } named
            ? method.Parameters.FirstOrDefault(parameter => parameter.Name == named.Name.Identifier.ValueText)
            : method.Parameters.ElementAtOrDefault(
                (argument.Parent as ArgumentListSyntax)?.Arguments.IndexOf(argument) ?? 0
            );

    private static void Report(SyntaxNodeAnalysisContext context, ExpressionSyntax text, string mended)
    {
        var message = $"This number is written in the request's culture, and 33,5 is not CSS. Write {mended}.";
        var finding = new Finding(Diagnostics.Culture, FileSpan.Of(text.GetLocation()), message, mended);
        context.ReportDiagnostic(finding.ToDiagnostic(text.SyntaxTree));
    }
}
