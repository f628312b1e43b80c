using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds left and right where start and end would follow the page's direction.</summary>
internal static class PhysicalRule
{
    private static readonly Dictionary<string, string> Irregular = new()
    {
        ["left"] = "inset-inline-start",
        ["right"] = "inset-inline-end",
        ["border-top-left-radius"] = "border-start-start-radius",
        ["border-top-right-radius"] = "border-start-end-radius",
        ["border-bottom-left-radius"] = "border-end-start-radius",
        ["border-bottom-right-radius"] = "border-end-end-radius",
    };

    public static IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        if (node is { Property: "text-align" or "float" or "clear", Value: [var keyword] })
        {
            return Report(css, keyword, LogicalKeyword(node.Property, keyword.Name));
        }

        return Report(css, node.Name, LogicalProperty(node.Property));
    }

    private static IEnumerable<Finding> Report(CssSource css, Token physical, string? logical)
    {
        if (logical is null)
        {
            return [];
        }

        var message = $"'{physical.Text}' stays on the same side in a right-to-left page. Did you mean '{logical}'?";
        return [css.Report(Diagnostics.Physical, physical.Range, message, logical)];
    }

    private static string? LogicalKeyword(string property, string keyword) =>
        keyword switch
        {
            "left" when property == "text-align" => "start",
            "right" when property == "text-align" => "end",
            _ => InlineSide(keyword),
        };

    private static string? LogicalProperty(string property)
    {
        if (property[0] == '-')
        {
            return null;
        }

        if (!Irregular.TryGetValue(property, out var logical))
        {
            logical = string.Join("-", property.Split('-').Select(word => InlineSide(word) ?? word));
        }

        return logical != property && PropertyTable.Get(logical).IsKnown ? logical : null;
    }

    private static string? InlineSide(string word) =>
        word switch
        {
            "left" => "inline-start",
            "right" => "inline-end",
            _ => null,
        };
}
