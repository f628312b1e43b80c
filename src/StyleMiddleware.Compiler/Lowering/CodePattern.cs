using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Some C# with holes in it. Code matches if it has the same tokens everywhere else, so nothing in it goes unread. The
/// holes are <c>TEXT</c> for a string literal, with or without <c>u8</c>, <c>NUMBER</c> for a number, <c>NAME</c> for
/// an identifier, <c>BLOCK</c> for a lambda's block and <c>CODE</c> for any expression.
/// </summary>
internal sealed class CodePattern
{
    private readonly SyntaxNode pattern;
    private readonly HashSet<SyntaxNode> aroundHoles;

    private CodePattern(SyntaxNode pattern)
    {
        this.pattern = pattern;
        aroundHoles = [.. pattern.DescendantNodes().Where(IsHole).SelectMany(hole => hole.Ancestors())];
    }

    public static CodePattern Statement(string code) => new(SyntaxFactory.ParseStatement(code));

    public static CodePattern Expression(string code) => new(SyntaxFactory.ParseExpression(code));

    /// <summary>What stands in the holes; null if the code has another shape.</summary>
    public Holes? Match(SyntaxNode? code)
    {
        var found = new List<SyntaxNode>();
        return code is not null && Match(pattern, code, found) ? new Holes(found) : null;
    }

    private static bool IsHole(SyntaxNode node) =>
        node is IdentifierNameSyntax { Identifier.Text: "TEXT" or "NUMBER" or "NAME" or "BLOCK" or "CODE" };

    private static bool Fits(string hole, SyntaxNode code) =>
        hole switch
        {
            "TEXT" => code.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.Utf8StringLiteralExpression,
            "NUMBER" => code.IsKind(SyntaxKind.NumericLiteralExpression),
            "NAME" => code is IdentifierNameSyntax,
            "BLOCK" => code is BlockSyntax,
            _ => code is ExpressionSyntax,
        };

    private bool Match(SyntaxNode expected, SyntaxNode actual, List<SyntaxNode> found)
    {
        if (IsHole(expected))
        {
            found.Add(actual);
            return Fits(((IdentifierNameSyntax)expected).Identifier.Text, actual);
        }

        // This is quicker than the walk below, but it would take a #nullable directive for a difference.
        if (!aroundHoles.Contains(expected) && !actual.ContainsDirectives)
        {
            return SyntaxFactory.AreEquivalent(expected, actual, topLevel: false);
        }

        var expectedParts = expected.ChildNodesAndTokens();
        var actualParts = actual.ChildNodesAndTokens();
        if (expected.RawKind != actual.RawKind || expectedParts.Count != actualParts.Count)
        {
            return false;
        }

        for (var i = 0; i < expectedParts.Count; i++)
        {
            if (!MatchPart(expectedParts[i], actualParts[i], found))
            {
                return false;
            }
        }

        return true;
    }

    private bool MatchPart(SyntaxNodeOrToken expected, SyntaxNodeOrToken actual, List<SyntaxNode> found)
    {
        if (expected.AsNode() is { } expectedNode)
        {
            return actual.AsNode() is { } actualNode && Match(expectedNode, actualNode, found);
        }

        return actual.IsToken && expected.AsToken().Text == actual.AsToken().Text;
    }
}

/// <summary>What some code has in the holes of a <see cref="CodePattern"/>, from left to right.</summary>
internal sealed class Holes(List<SyntaxNode> found)
{
    public string Text(int hole) => ((LiteralExpressionSyntax)found[hole]).Token.ValueText;

    public string Name(int hole) => ((IdentifierNameSyntax)found[hole]).Identifier.Text;

    public BlockSyntax Block(int hole) => (BlockSyntax)found[hole];

    public ExpressionSyntax Code(int hole) => (ExpressionSyntax)found[hole];
}
