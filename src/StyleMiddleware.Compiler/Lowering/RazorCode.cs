using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Recognises the code that Razor generates, and copies users' code out of it.</summary>
internal static class RazorCode
{
    /// <summary>The field in which a view keeps our tag helper.</summary>
    public const string Helper = "__StyleMiddleware_TagHelpers_StyleTagHelper";

    /// <summary>The field in which a view keeps the element that it is writing.</summary>
    public const string Context = "__tagHelperExecutionContext";

    private const string BackToGenerated = "\n#line default\n#line hidden\n#nullable disable\n";

    /// <summary>The value of a string literal.</summary>
    public static string? Text(ExpressionSyntax expression) =>
        (expression as LiteralExpressionSyntax)?.Token.Value as string;

    /// <summary>The last name of an enum value, such as <c>SelfClosing</c>.</summary>
    public static string? EnumName(ExpressionSyntax expression) =>
        (expression as MemberAccessExpressionSyntax)?.Name.Identifier.Text;

    /// <summary>The markup that a statement writes, if that is all it does.</summary>
    public static string? Markup(StatementSyntax statement)
    {
        var call = RazorCall.Of(statement);
        if (!call.Is("WriteLiteral", 1))
        {
            return null;
        }

        var hasUsersArgument = call.Arguments[0].Parent is { ContainsDirectives: true };
        return hasUsersArgument || IsUsers(statement) ? null : call.Text(0);
    }

    /// <summary>What to keep from before a token that is being replaced: directives matter, comments do not.</summary>
    public static IEnumerable<Step> Before(SyntaxToken token) =>
        token.LeadingTrivia.Any(trivia => trivia.IsDirective)
            ? [new Code("\n" + token.LeadingTrivia.ToFullString())]
            : [];

    /// <summary>
    /// A statement that evaluates a user's expression. The expression keeps Razor's directives, which place compiler
    /// errors. Stack traces go by where the statement starts, so that gets a directive too.
    /// </summary>
    public static string Evaluate(string variable, ExpressionSyntax expression)
    {
        var place = expression.GetLocation().GetMappedLineSpan();
        return $"\n#line {place.StartLinePosition.Line + 1} \"{place.Path}\"\n"
            + $"global::StyleMiddleware.StyleSet {variable} =\n"
            + $"{expression.ToFullString()}{BackToGenerated};\n";
    }

    public static string Literal(string? text) =>
        text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    private static bool IsUsers(StatementSyntax statement)
    {
        var lastDirective = statement.GetLeadingTrivia().LastOrDefault(trivia => trivia.IsDirective);
        return lastDirective.IsKind(SyntaxKind.LineSpanDirectiveTrivia);
    }
}
