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
        var printed = nodes.Where(node => node is not AtRuleNode { Keyword.Name: "custom-media" or "charset" });
        return [.. printed.Select(node => CompileRule(node, scope))];
    }

    private static GlobalRule CompileRule(Node node, Scope scope)
    {
        if (node is AtRuleNode { Keyword.Name: "import" } import)
        {
            return new GlobalRule(GlobalKind.Import, "", PrintImport(import, scope), []);
        }

        var printer = new BlockPrinter(scope);
        var css = printer.Print(node);
        if (NameOf(node) is { } name)
        {
            return new GlobalRule(GlobalKind.Named, name, css, printer.Needs);
        }

        var ordersLayers = node is AtRuleNode { Keyword.Name: "layer", Children: null };
        return new GlobalRule(ordersLayers ? GlobalKind.LayerOrder : GlobalKind.Rule, "", css, printer.Needs);
    }

    private static void RejectLooseDeclarations(IEnumerable<Node> nodes)
    {
        foreach (var node in nodes)
        {
            if (node is DeclarationNode or AtRuleNode { Keyword.Name: "include" })
            {
                var message = "In GlobalCss a declaration needs a selector around it, such as 'body { … }'.";
                throw ProblemException.Syntax(node.Range, message);
            }

            if (node is AtRuleNode { Children: { } children, IsGroup: true })
            {
                RejectLooseDeclarations(children);
            }
        }
    }

    private static string PrintImport(AtRuleNode rule, Scope scope)
    {
        var prelude = scope.Media.Expand(rule.Prelude);
        var startsWithUrl =
            prelude.At(0) is { Kind: TokenKind.String or TokenKind.Url } or { Kind: TokenKind.Function, Name: "url" };
        if (!startsWithUrl || rule.Children is not null)
        {
            throw ProblemException.Syntax(rule.Keyword.Range, "Write '@import url(\"…\");'.");
        }

        // Here a bare string is a URL, and has to be tied to the app's root like any other.
        if (prelude[0].Kind == TokenKind.String)
        {
            prelude[0] = prelude[0] with { Kind = TokenKind.Url };
        }

        return $"@import {ValueCompiler.Compile(prelude, isCustom: false, scope).Text};";
    }

    // Pages are searched for the name as text, so only a name that has one spelling will do.
    private static string? NameOf(Node node)
    {
        var tokens = node switch
        {
            AtRuleNode { Keyword.Name: "keyframes" } rule => rule.Prelude,
            AtRuleNode { Keyword.Name: "font-face", Children: { } children } => FontFamily(children),
            _ => [],
        };
        var name = string.Concat(tokens.Select(token => token.Value));
        var hasOneSpelling = name.All(c => c == ' ' || Characters.IsName(c));
        return name.Length > 0 && hasOneSpelling ? name : null;
    }

    private static IReadOnlyList<Token> FontFamily(IReadOnlyList<Node> descriptors) =>
        descriptors.OfType<DeclarationNode>().LastOrDefault(node => node.Property == "font-family")?.Value ?? [];
}
