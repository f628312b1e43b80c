using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>What the elements of one view share while it is lowered.</summary>
internal sealed class ViewClass(ClassDeclarationSyntax syntax, SemanticModel head, string? scope)
{
    private readonly Dictionary<string, StaticAttribute> attributes = StaticAttribute.AllIn(syntax);

    /// <summary>The view's CSS-isolation attribute.</summary>
    public string? Scope => scope;

    public ClassWriter Writer { get; } = new(syntax.Identifier.Text);

    public ConstantStyles Constants { get; } = new(syntax, head);

    /// <summary>The literal attribute whose field an expression reads.</summary>
    public StaticAttribute? AttributeIn(ExpressionSyntax? expression)
    {
        var field = expression?.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().FirstOrDefault();
        return field is not null && attributes.TryGetValue(field.Identifier.Text, out var attribute) ? attribute : null;
    }
}
