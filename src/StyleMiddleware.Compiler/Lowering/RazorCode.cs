using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Names the parts of the code that Razor generates, and copies users' code out of it.</summary>
internal static class RazorCode
{
    public const string HelperType = "global::StyleMiddleware.TagHelpers.StyleTagHelper";

    /// <summary>The field in which a view keeps our tag helper.</summary>
    public const string Helper = "__StyleMiddleware_TagHelpers_StyleTagHelper";

    /// <summary>How the names of Razor's other fields for tag helpers start.</summary>
    public const string FieldPrefix = "__tagHelper";

    /// <summary>The field in which a view keeps the element that it is writing.</summary>
    public const string Context = $"{FieldPrefix}ExecutionContext";

    public const string BeginElement = $"{FieldPrefix}ScopeManager.Begin";
    public const string EndElement = $"{FieldPrefix}ScopeManager.End";

    private const string BackToGenerated = "\n#line default\n#line hidden\n#nullable disable\n";

    /// <summary>The markup that a statement writes, if that is all it does.</summary>
    public static string? Markup(StatementSyntax statement)
    {
        if (RazorPatterns.WriteLiteral.Match(statement) is not { } write)
        {
            return null;
        }

        var hasUsersArgument = write.Code(0).FirstAncestorOrSelf<ArgumentListSyntax>() is { ContainsDirectives: true };
        return hasUsersArgument || IsUsers(statement) ? null : write.Text(0);
    }

    /// <summary>What to keep from before a token that is being replaced: directives matter, comments do not.</summary>
    public static IEnumerable<ViewAction> Before(SyntaxToken token) =>
        token.LeadingTrivia.Any(trivia => trivia.IsDirective)
            ? [new Code("\n" + token.LeadingTrivia.ToFullString())]
            : [];

    /// <summary>
    /// A statement that evaluates a user's expression. The expression keeps Razor's directives, which place compiler
    /// errors. Stack traces go by where the statement starts, so that gets a directive too.
    /// </summary>
    public static string Evaluate(string variable, ExpressionSyntax expression, KeptChains chains)
    {
        var place = expression.GetLocation().GetMappedLineSpan();
        return $"\n#line {place.StartLinePosition.Line + 1} \"{place.Path}\"\n"
            + $"global::StyleMiddleware.StyleSet {variable} =\n"
            + $"{chains.Print(expression)}{BackToGenerated};\n";
    }

    public static string Literal(string? text) =>
        text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>Whether a statement was copied from the view, as Razor's directive before it says.</summary>
    public static bool IsUsers(StatementSyntax statement)
    {
        var lastDirective = statement.GetLeadingTrivia().LastOrDefault(trivia => trivia.IsDirective);
        return lastDirective.IsKind(SyntaxKind.LineSpanDirectiveTrivia);
    }
}
