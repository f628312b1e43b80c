using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Completion;

/// <summary>An argument that is a string, and its text up to the caret.</summary>
/// <param name="Argument">The argument of an attribute or of a call.</param>
/// <param name="Before">Its text, with a word in place of each constant or hole.</param>
internal sealed record CssString(SyntaxNode Argument, string Before)
{
    /// <summary>Null unless the position is between the quotes of a string in an argument.</summary>
    public static CssString? At(SyntaxNode root, int position)
    {
        var token = root.FindToken(Math.Max(0, position - 1));
        if (!IsInText(token, position) || ArgumentAround(token) is not { } argument)
        {
            return null;
        }

        var pieces = argument
            .DescendantTokens()
            .TakeWhile(piece => piece.SpanStart < position)
            .Select(piece => TextOf(piece, position));
        return new CssString(argument, string.Concat(pieces));
    }

    private static bool IsInText(SyntaxToken token, int position)
    {
        if (token.Parent is LiteralExpressionSyntax && token.Value is string)
        {
            var isClosed = !token.ContainsDiagnostics;
            var end = token.Span.End - (isClosed ? QuotesOf(token) : 0);
            return position >= token.SpanStart + OpeningOf(token) && position <= end;
        }

        return token.Parent switch
        {
            InterpolatedStringTextSyntax => true,
            InterpolatedStringExpressionSyntax text => token == text.StringStartToken && position == token.Span.End,
            InterpolationSyntax hole => token == hole.CloseBraceToken && position == token.Span.End,
            _ => false,
        };
    }

    private static SyntaxNode? ArgumentAround(SyntaxToken token)
    {
        var outer = token.Parent?.AncestorsAndSelf().FirstOrDefault(node => !IsPartOfText(node));
        return outer is ArgumentSyntax or AttributeArgumentSyntax ? outer : null;
    }

    private static bool IsPartOfText(SyntaxNode node) =>
        node
            is LiteralExpressionSyntax
                or InterpolatedStringExpressionSyntax
                or InterpolatedStringContentSyntax
                or BinaryExpressionSyntax
                or ParenthesizedExpressionSyntax
                or ConditionalExpressionSyntax;

    private static int QuotesOf(SyntaxToken literal) =>
        literal.IsKind(SyntaxKind.StringLiteralToken) ? 1 : literal.Text.TakeWhile(c => c == '"').Count();

    private static int OpeningOf(SyntaxToken literal) => QuotesOf(literal) + (literal.Text[0] == '@' ? 1 : 0);

    private static string TextOf(SyntaxToken token, int position)
    {
        var written = token.Text.Substring(0, Math.Min(token.Text.Length, position - token.SpanStart));
        switch (token.Parent)
        {
            case LiteralExpressionSyntax when token.Value is string:
                var isWhole = token.Span.End < position;
                return isWhole ? token.ValueText : Unescape(written.Substring(OpeningOf(token)), token.Text);
            case InterpolatedStringTextSyntax { Parent: InterpolatedStringExpressionSyntax text }:
                var opening = text.StringStartToken.Text;
                var plain = Unescape(written, opening.Replace("$", ""));
                return IsRaw(opening) ? plain : plain.Replace("{{", "{").Replace("}}", "}");
            case InterpolationSyntax hole when token == hole.CloseBraceToken:
                return "''";
            default:
                return "";
        }
    }

    private static bool IsRaw(string opening) => opening.TrimStart('$').StartsWith("\"\"\"", StringComparison.Ordinal);

    private static string Unescape(string written, string opening)
    {
        if (IsRaw(opening))
        {
            return written;
        }

        return opening[0] == '@'
            ? written.Replace("\"\"", "\"")
            : Regex.Replace(written, @"\\(.)", escape =>
                escape.Value[1] is 'n' or 'r' or 't' ? "\n" : escape.Groups[1].Value
            );
    }
}
