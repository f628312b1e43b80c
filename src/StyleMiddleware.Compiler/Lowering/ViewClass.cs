using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>What the elements of one view share while it is lowered.</summary>
internal sealed class ViewClass(ClassDeclarationSyntax syntax, SemanticModel head, string? scope)
{
    private readonly ILookup<string, VariableDeclaratorSyntax> fields = syntax
        .Members.OfType<FieldDeclarationSyntax>()
        .SelectMany(field => field.Declaration.Variables)
        .ToLookup(variable => variable.Identifier.Text);

    /// <summary>The view's CSS-isolation attribute.</summary>
    public string? Scope => scope;

    public ClassWriter Writer { get; } = new(syntax.Identifier.Text);

    public ConstantStyles Constants { get; } = new(syntax, head);

    public KeptChains Chains => field ??= new(Constants);

    /// <summary>Reads the initial value of a field, in which Razor keeps a literal attribute.</summary>
    /// <exception cref="UnknownCodeException">It has another shape.</exception>
    public Holes ReadField(string name, CodePattern shape)
    {
        var value = fields[name].FirstOrDefault()?.Initializer?.Value ?? throw UnknownCodeException.Missing(name);
        return shape.Match(value) ?? throw UnknownCodeException.At(value);
    }
}
