using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>Gives each rule of a file to the last class of its selector that is outside brackets.</summary>
internal sealed class FileSplitter(FileParts parts)
{
    public static FileParts Split(IReadOnlyList<Node> nodes, FileNames names)
    {
        var parts = new FileParts(nodes, names);
        new FileSplitter(parts).AddBlock(nodes, conditions: [], selectors: null);
        return parts;
    }

    private static bool IsDeclaration(Node node) => node is DeclarationNode || Composes.Is(node);

    // The index of the class's name; -1 if the selector is global.
    private static int OwnerIn(List<Token> selector) =>
        selector.Exists(token => token.Is('&'))
            ? -1
            : selector.TopLevel().Where(i => LocalClasses.IsName(selector, i)).DefaultIfEmpty(-1).Last();

    private static List<Token> Join(IEnumerable<List<Token>> selectors)
    {
        Token[] separator = [Token.Of(TokenKind.Delim, ","), Token.Of(TokenKind.Whitespace, " ")];
        return [.. selectors.SelectMany(selector => separator.Concat(selector)).Skip(separator.Length)];
    }

    private static AtRuleNode Supports(string condition, SourceRange range)
    {
        var prelude = Tokenizer.ReadCss(condition, _ => range);
        return new AtRuleNode(new Token(TokenKind.AtKeyword, "@supports", "supports", range), prelude, [], range);
    }

    private void AddBlock(IReadOnlyList<Node> block, List<AtRuleNode> conditions, List<List<Token>>? selectors)
    {
        for (var i = 0; i < block.Count; )
        {
            var declarations = block.Skip(i).TakeWhile(IsDeclaration).ToList();
            try
            {
                if (declarations.Count == 0)
                {
                    AddRule(block[i], conditions, selectors);
                }
                else
                {
                    AddDeclarations(declarations, conditions, selectors ?? []);
                }
            }
            catch (ProblemException exception)
            {
                parts.Errors.Add(exception.Problem);
            }

            i += Math.Max(1, declarations.Count);
        }
    }

    private void AddRule(Node node, List<AtRuleNode> conditions, List<List<Token>>? selectors)
    {
        switch (node)
        {
            case RuleNode rule:
                var inner = selectors is null
                    ? rule.Selectors.SplitAtCommas()
                    : Nesting.Resolve(selectors, rule.Selectors);
                AddBlock(rule.Children, conditions, inner);
                break;
            case AtRuleNode { IsKeyframes: true } rule:
                AddKeyframes(rule, conditions);
                break;
            case AtRuleNode { Children: { } children } rule when IsCondition(rule, selectors is not null):
                AddBlock(children, [.. conditions, Enter(rule, conditions)], selectors);
                break;
            default:
                // An at-rule that atoms cannot stand in, such as @scope, is kept whole.
                var whole = selectors is null ? node : new RuleNode(Join(selectors), [node], node.Range);
                parts.Global.Add(conditions, [parts.Resolve(whole)], whole);
                foreach (var keyframes in Parser.Descendants([node]).OfType<AtRuleNode>().Where(Animations.IsLocal))
                {
                    AddKeyframes(keyframes, conditions);
                }

                break;
        }
    }

    private static bool IsCondition(AtRuleNode rule, bool isInRule)
    {
        var holdsOnlyRules = rule.Children?.Any(IsDeclaration) == false;
        return NestedAtRule.IsCondition(rule) && (isInRule || holdsOnlyRules);
    }

    // A layer's rules are parted, so it needs a name, and its place among the layers has to be kept.
    private AtRuleNode Enter(AtRuleNode rule, List<AtRuleNode> conditions)
    {
        if (rule.Keyword.Name != "layer")
        {
            return rule;
        }

        var name = NestedAtRule.Compile(rule, Scope.None()).Layer ?? "";
        var named = rule with { Prelude = [Token.Of(TokenKind.Verbatim, name, rule.Keyword.Range)] };
        var statement = named with { Children = null };
        parts.Global.Add(conditions, [statement], statement);
        return named;
    }

    private void AddKeyframes(AtRuleNode rule, List<AtRuleNode> conditions)
    {
        var isLocal = Animations.IsLocal(rule);
        if (isLocal && parts.Animations.IsRepeat(rule))
        {
            return;
        }

        if (isLocal)
        {
            parts.Keyframes[rule.Prelude[0].Value].Add(conditions, [rule], rule);
        }

        if (!isLocal || parts.Animations.NeedsWrittenName(rule))
        {
            parts.Global.Add(conditions, [Animations.WithoutGlobal(rule)], rule);
        }
    }

    private void AddDeclarations(List<Node> declarations, List<AtRuleNode> conditions, List<List<Token>> selectors)
    {
        var range = declarations[0].Range;
        var tests = selectors.SelectMany(BrowserHacks.TestsIn).ToList();
        foreach (var group in selectors.GroupBy(selector => Destination.Of(selector, tests)))
        {
            var guard = group.Key.Guard;
            var around = guard.Length == 0 ? conditions : [.. conditions, Supports(guard, range)];
            var written = new RuleNode(Join(group), declarations, range);
            if (group.Key.Class is not { } name)
            {
                parts.Global.Add(around, [parts.Resolve(written)], written);
                continue;
            }

            var owner = parts.Classes[name];
            var list = Join(group.Select(selector => parts.WithMarkers(selector, OwnerIn(selector))));
            var isLone = list.Count == 1;
            List<Node> own =
            [
                .. declarations.SelectMany(node => parts.Resolve(node, owner, isLone && around.Count == 0)),
            ];
            owner.Add(around, isLone ? own : [new RuleNode(list, own, range)], written);
        }
    }

    /// <param name="Class">The class that a selector belongs to; null for global CSS.</param>
    /// <param name="Guard">What a browser has to support.</param>
    private sealed record Destination(string? Class, string Guard)
    {
        public static Destination Of(List<Token> selector, List<string> tests) =>
            new(selector.At(OwnerIn(selector))?.Value, BrowserHacks.GuardFor(selector, tests));
    }
}
