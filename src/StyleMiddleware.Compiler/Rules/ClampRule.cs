using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// Finds a <c>display</c> beside <c>line-clamp</c>, which replaces the one that today's browsers need for it.
/// </summary>
internal static class ClampRule
{
    private const string Message =
        "Browsers clamp lines only with 'display: -webkit-box', "
        + "which is added where a style has no display of its own.";

    public static IEnumerable<Finding> Check(LintedCss linted, IReadOnlyList<Node> block)
    {
        var declarations = block.OfType<DeclarationNode>().ToList();
        var display = declarations.FindLast(node => node.Property == "display");
        if (
            display?.Value is not [{ Name: "block" or "inline-block" or "flow-root" } value]
            || !declarations.Exists(Clamps)
        )
        {
            return [];
        }

        var box = value.Name == "inline-block" ? "-webkit-inline-box" : "-webkit-box";
        var message = $"{Message} Remove this one, or make it '{box}'.";
        return [linted.Css.Report(Diagnostics.NoClamp, value.Range, message, box)];
    }

    private static bool Clamps(DeclarationNode node) => ClampBox.IsNeededBy(node.Property, Printer.Value(node.Value));
}
