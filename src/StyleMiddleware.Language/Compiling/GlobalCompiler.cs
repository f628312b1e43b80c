using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Compiles the text of a <c>GlobalCss</c> attribute into top-level rules.</summary>
internal static class GlobalCompiler
{
    public static IEnumerable<AtRuleNode> CustomMediaRules(IEnumerable<Node> nodes) =>
        nodes.OfType<AtRuleNode>().Where(rule => rule.Keyword.Name == "custom-media");

    public static List<GlobalRule> Compile(IReadOnlyList<Node> nodes, Scope scope)
    {
        RejectLooseDeclarations(nodes);
        var rules = new List<GlobalRule>();
        foreach (var node in nodes.Where(node => node is not AtRuleNode { Keyword.Name: "custom-media" or "charset" }))
        {
            if (node is AtRuleNode { Keyword.Name: "import" } import)
            {
                rules.Add(new GlobalRule(GlobalKind.Import, "", Import(import, scope), []));
                continue;
            }

            var printer = new BlockPrinter(scope);
            var name = NameOf(node);
            var kind =
                node is AtRuleNode { Keyword.Name: "layer", Children: null } ? GlobalKind.LayerOrder
                : name is null ? GlobalKind.Rule
                : GlobalKind.Named;
            rules.Add(new GlobalRule(kind, name ?? "", printer.Print(node), printer.Needs));
        }

        return rules;
    }

    private static void RejectLooseDeclarations(IEnumerable<Node> nodes)
    {
        foreach (var node in nodes)
        {
            if (node is DeclarationNode or AtRuleNode { Keyword.Name: "include" })
            {
                throw ProblemException.Syntax(
                    node.Range,
                    "In GlobalCss a declaration needs a selector around it, such as 'body { … }'."
                );
            }

            if (
                node is AtRuleNode
                {
                    Keyword.Name: "media" or "supports" or "container" or "layer" or "starting-style",
                    Children: { } children
                }
            )
            {
                RejectLooseDeclarations(children);
            }
        }
    }

    private static string Import(AtRuleNode rule, Scope scope)
    {
        var prelude = scope.Media.Expand(rule.Prelude);
        if (
            rule.Children is not null
            || prelude.At(0)
                is not ({ Kind: TokenKind.String or TokenKind.Url } or { Kind: TokenKind.Function, Name: "url" })
        )
        {
            throw ProblemException.Syntax(rule.Keyword.Range, "Write '@import url(\"…\");'.");
        }

        prelude[0] = prelude[0].Kind == TokenKind.String ? prelude[0] with { Kind = TokenKind.Url } : prelude[0];
        return $"@import {ValueCompiler.Compile(prelude, isCustom: false, scope).Text};";
    }

    // Pages are searched for the name as text, so only a name that has one spelling will do.
    private static string? NameOf(Node node)
    {
        var tokens = node switch
        {
            AtRuleNode { Keyword.Name: "keyframes" } rule => rule.Prelude,
            AtRuleNode { Keyword.Name: "font-face", Children: { } children } => children
                .OfType<DeclarationNode>()
                .LastOrDefault(child => child.Property == "font-family")
                ?.Value,
            _ => null,
        };
        var name = string.Concat(tokens?.Select(token => token.Value) ?? []);
        return name.Length > 0 && name.All(c => c == ' ' || Tokenizer.IsNameChar(c)) ? name : null;
    }
}
