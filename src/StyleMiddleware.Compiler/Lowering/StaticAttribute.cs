using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>A literal attribute, which Razor keeps in a static field.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its value, as markup.</param>
/// <param name="ValueStyle">How the value is quoted: the name of an <c>HtmlAttributeValueStyle</c>.</param>
internal sealed record StaticAttribute(string Name, string Value, string? ValueStyle)
{
    /// <summary>The literal attributes of a view, by the names of their fields.</summary>
    public static Dictionary<string, StaticAttribute> AllIn(ClassDeclarationSyntax view)
    {
        var attributes = new Dictionary<string, StaticAttribute>();
        foreach (var field in view.Members.OfType<FieldDeclarationSyntax>())
        {
            var variable = field.Declaration.Variables[0];
            var name = variable.Identifier.Text;
            var isAttribute = name.StartsWith("__tagHelperAttribute_", StringComparison.Ordinal);
            if (isAttribute && Read(variable.Initializer?.Value) is { } attribute)
            {
                attributes[name] = attribute;
            }
        }

        return attributes;
    }

    // new TagHelperAttribute("name", new HtmlString("value"), style). For a tag helper's property the value is bare.
    private static StaticAttribute? Read(ExpressionSyntax? initializer)
    {
        if (initializer is not ObjectCreationExpressionSyntax { ArgumentList.Arguments: { Count: 3 } arguments })
        {
            return null;
        }

        var wrapper = arguments[1].Expression as ObjectCreationExpressionSyntax;
        var valueArgument = wrapper?.ArgumentList?.Arguments.FirstOrDefault() ?? arguments[1];
        var name = RazorCode.Text(arguments[0].Expression);
        var value = RazorCode.Text(valueArgument.Expression);
        return name is null || value is null ? null : new(name, value, RazorCode.EnumName(arguments[2].Expression));
    }
}
