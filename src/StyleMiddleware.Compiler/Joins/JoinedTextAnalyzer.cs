using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>
/// Finds C# that joins a style to a caller's class as text, or adds two styles, which does not compose them.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class JoinedTextAnalyzer() : ProjectAnalyzer(ChecksRazorCode, Diagnostics.JoinedClass)
{
    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (start.Compilation.GetTypeByMetadataName($"{KnownSymbols.Namespace}.StyleSet") is { } styleSet)
        {
            start.RegisterSyntaxNodeAction(
                found => Check(found, styleSet),
                SyntaxKind.AddExpression,
                SyntaxKind.InterpolatedStringExpression,
                SyntaxKind.InvocationExpression
            );
        }
    }

    private static void Check(SyntaxNodeAnalysisContext context, ITypeSymbol styleSet)
    {
        var code = (ExpressionSyntax)context.Node;
        if (!StylesInClass.JoinsText(code) || code.Ancestors().Any(IsCheckedElsewhere))
        {
            return;
        }

        var model = context.SemanticModel;
        var styles = new StylesInClass(model, styleSet, context.CancellationToken);
        var own = styles.Of(code).Items;
        var all = own.Count == 0 ? WrittenStyles.None : styles.WithCallers().Of(code);
        var addsStyles = code is BinaryExpressionSyntax sum && styles.IsStyle(sum.Left) && styles.IsStyle(sum.Right);
        if (all.Items.Count == own.Count && !addsStyles)
        {
            return;
        }

        var type = styleSet.ToMinimalDisplayString(model, code.SpanStart);
        var create = $"{type}.Create({string.Join(", ", StylesInClass.CallersLast(all.Items, own))})";
        var message =
            $"Class lists that are joined as text are not composed, {ClassAttributeRule.Effect} Write {create}.";
        var finding = new Finding(
            Diagnostics.JoinedClass,
            FileSpan.Of(code.GetLocation()),
            message,
            all.AreAll ? $"{create}.ToString()" : null
        );
        context.ReportDiagnostic(finding.ToDiagnostic(code.SyntaxTree));
    }

    // The outermost text speaks for those inside it, and a view's class attributes have a rule of their own.
    private static bool IsCheckedElsewhere(SyntaxNode outer) =>
        (outer is ExpressionSyntax text && StylesInClass.JoinsText(text))
        || (outer is InvocationExpressionSyntax call && IsRazorsClassAttribute(call));

    private static bool IsRazorsClassAttribute(InvocationExpressionSyntax call) =>
        call.Expression.GetFirstToken().Text.StartsWith("__builder", StringComparison.Ordinal)
        && call.ArgumentList.Arguments is [_, var name, _]
        && name.DescendantTokens().Any(token => token.ValueText.Equals("class", StringComparison.OrdinalIgnoreCase));
}
