using System.Text.RegularExpressions;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>A place where CSS names a cascade layer.</summary>
/// <param name="Name">The layer's name, after those of the layers around it.</param>
/// <param name="Parent">The same for the layer around it; empty at the top.</param>
/// <param name="Statement">
/// The <c>@layer a, b;</c> that names it, if its author wrote one outside all conditions.
/// </param>
internal sealed record LayerMention(string Name, string Parent, AtRuleNode? Statement);

/// <summary>Finds the layers that some global CSS names, in its order.</summary>
internal static class LayerMentions
{
    private static readonly Regex Dot = new(@"(?<!\\)\.", RegexOptions.CultureInvariant);

    public static List<LayerMention> In(IEnumerable<Node> nodes) => [.. In(nodes, parent: "", isConditional: false)];

    private static IEnumerable<LayerMention> In(IEnumerable<Node> nodes, string parent, bool isConditional) =>
        nodes.SelectMany(node =>
            node switch
            {
                AtRuleNode { Keyword.Name: "layer" } rule => InLayerRule(rule, parent, isConditional),
                AtRuleNode { Keyword.Name: "import" } rule => InImport(rule.Prelude),
                _ => In(node.Block ?? [], parent, isConditional: true),
            }
        );

    private static IEnumerable<LayerMention> InLayerRule(AtRuleNode rule, string parent, bool isConditional)
    {
        // The statement that keeps the place of a file's block has its name as one verbatim token.
        var isStated = rule is { Children: null, Prelude: not [{ Kind: TokenKind.Verbatim }] } && !isConditional;
        var names = rule.Prelude.SplitAtCommas();
        var own = names.SelectMany(name => WithParents(name, parent, isStated ? rule : null)).ToList();
        return own is [.., var last] && rule.Children is { } children
            ? own.Concat(In(children, last.Name, isConditional))
            : own;
    }

    private static IEnumerable<LayerMention> InImport(IReadOnlyList<Token> prelude) =>
        prelude
            .TopLevel()
            .Where(i => prelude[i].Is(TokenKind.Function, "layer"))
            .SelectMany(i => WithParents(prelude.Inside(i), parent: "", statement: null));

    private static IEnumerable<LayerMention> WithParents(List<Token> dotted, string parent, AtRuleNode? statement)
    {
        // What is no name must not spoil the statement that will list the others.
        if (!dotted.TrueForAll(token => token.Kind is TokenKind.Ident or TokenKind.Verbatim || token.Is('.')))
        {
            yield break;
        }

        foreach (var part in Dot.Split(Printer.Exact(dotted)).Where(part => part.Length > 0))
        {
            var name = parent.Length == 0 ? part : $"{parent}.{part}";
            yield return new LayerMention(name, parent, statement);
            parent = name;
        }
    }
}
