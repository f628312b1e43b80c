using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>What a file has for one class, for one name of keyframes, or as global CSS.</summary>
internal sealed class FilePart
{
    private readonly List<Node> nodes = [];
    private readonly StringBuilder text = new();

    /// <summary>A class's are those of a style. The others are rules.</summary>
    public IReadOnlyList<Node> Nodes => nodes;

    /// <summary>The classes that an element gets with it, besides those of its declarations.</summary>
    public SortedSet<string> Markers { get; } = new(StringComparer.Ordinal);

    /// <summary>Its rules for people to read, with the file's own names.</summary>
    public string Text => text.ToString().TrimEnd();

    /// <summary>All of a file, as it is written.</summary>
    public static FilePart Whole(ParsedFile file)
    {
        var part = new FilePart();
        part.nodes.AddRange(file.Nodes);
        return part;
    }

    /// <param name="conditions">The at-rules around, outermost first.</param>
    /// <param name="added">What to compile.</param>
    /// <param name="written">What to show.</param>
    public void Add(IReadOnlyList<AtRuleNode> conditions, IReadOnlyList<Node> added, Node written)
    {
        nodes.AddRange(Wrap(conditions, added));
        Show(Wrap(conditions, [written]), indent: "");
    }

    /// <summary>Compiles <c>@keyframes</c> rules. One that stands alone gets the name that its text would.</summary>
    public Definition CompileKeyframes(Scope scope)
    {
        var printer = new BlockPrinter(scope);

        string Print(AtRuleNode rule) =>
            rule.IsKeyframes
                ? BlockPrinter.Block($"@keyframes {Placeholder.Self}", printer.Keyframes(rule.Children ?? []))
                : BlockPrinter.Block(ConditionCompiler.Compile(rule, scope).Text, PrintAll(rule.Children ?? []));

        string PrintAll(IEnumerable<Node> rules) => string.Concat(rules.OfType<AtRuleNode>().Select(Print));

        return DefinitionCompiler.Name(PrintAll(nodes), printer.Needs);
    }

    private static IReadOnlyList<Node> Wrap(IReadOnlyList<AtRuleNode> conditions, IReadOnlyList<Node> inner) =>
        conditions.Reverse().Aggregate(inner, (children, rule) => [rule with { Children = children }]);

    private static string HeadOf(Node node) =>
        node switch
        {
            DeclarationNode declaration => $"{declaration.Name.Text}: {Printer.Exact(declaration.Value)}"
                + (declaration.Important ? " !important" : ""),
            RuleNode rule => Printer.Exact(rule.Selectors),
            AtRuleNode rule when Composes.Is(rule) => $"composes: {Printer.Exact(rule.Prelude)}",
            AtRuleNode rule => $"{rule.Keyword.Text} {Printer.Exact(rule.Prelude)}".TrimEnd(),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    private void Show(IEnumerable<Node> block, string indent)
    {
        foreach (var node in block)
        {
            text.Append(indent).Append(HeadOf(node)).Append(node.Block is null ? ";\n" : " {\n");
            if (node.Block is { } children)
            {
                Show(children, indent + "  ");
                text.Append(indent).Append("}\n");
            }
        }
    }
}
