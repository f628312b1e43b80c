using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>A file's keyframes, and the values that name them.</summary>
internal sealed class Animations
{
    // In the shorthand, only its place tells whether one of these is a name.
    private static readonly HashSet<string> Keywords =
    [
        .. "linear ease ease-in ease-out ease-in-out step-start step-end infinite auto normal reverse".Split(' '),
        .. "alternate alternate-reverse forwards backwards both running paused".Split(' '),
    ];

    private readonly HashSet<string> names;
    private readonly HashSet<string> unprefixed;

    // The custom properties whose values reach an animation of this file.
    private readonly HashSet<string> carriers = [];
    private readonly HashSet<string> leftAsWritten = [.. Keywords];

    public Animations(IReadOnlyList<Node> nodes)
    {
        var rules = RulesIn(nodes).ToList();
        names = [.. rules.Select(rule => rule.Prelude[0].Value)];
        unprefixed = [.. rules.Where(rule => rule.Keyword.Name == "keyframes").Select(rule => rule.Prelude[0].Value)];

        var declarations = Parser.Descendants(nodes).OfType<DeclarationNode>().ToList();
        FindCarriers(declarations);

        var ofUnknownUse = declarations.Where(node => node.IsCustom && !Animates(node));
        leftAsWritten.UnionWith(ofUnknownUse.SelectMany(node => node.Value).Select(token => token.Value));
    }

    /// <summary>The name of each <c>@keyframes</c> that is the file's own.</summary>
    public static IEnumerable<Token> NamesIn(IEnumerable<Node> nodes) => RulesIn(nodes).Select(rule => rule.Prelude[0]);

    public static bool IsLocal(AtRuleNode rule) =>
        rule is { IsKeyframes: true, Prelude: [{ Kind: TokenKind.Ident or TokenKind.String }] };

    /// <summary><c>@keyframes :global(name)</c> as browsers read it.</summary>
    public static AtRuleNode WithoutGlobal(AtRuleNode rule) =>
        rule with
        {
            Prelude = LocalClasses.Mark(rule.Prelude, startsGlobal: true),
        };

    /// <summary>Whether it only repeats, under a vendor's prefix, keyframes that every browser takes.</summary>
    public bool IsRepeat(AtRuleNode rule) =>
        rule.Keyword.Name != "keyframes" && unprefixed.Contains(rule.Prelude[0].Value);

    /// <summary>Whether some value may mean the keyframes by their written name, which must then work too.</summary>
    public bool NeedsWrittenName(AtRuleNode rule) => leftAsWritten.Contains(rule.Prelude[0].Value);

    /// <summary>The declaration, with a reference in place of each name of the file's keyframes.</summary>
    public DeclarationNode Resolve(DeclarationNode node, Func<string, string> memberOf)
    {
        if (names.Count == 0 || !Animates(node))
        {
            return node;
        }

        Token Refer(Token name) => name with { Kind = TokenKind.Reference, Value = memberOf(name.Value) };

        return node with
        {
            Value =
            [
                .. node
                    .Value.WithBrackets()
                    .Select(each => IsName(each.Token, each.Open) ? Refer(each.Token) : each.Token),
            ],
        };
    }

    private static IEnumerable<AtRuleNode> RulesIn(IEnumerable<Node> nodes) =>
        Parser.Descendants(nodes).OfType<AtRuleNode>().Where(IsLocal);

    private static IEnumerable<string> VariablesIn(DeclarationNode node) =>
        node.Value.Where(token => token.IsDashedIdent).Select(token => token.Value);

    // 'end' in steps(2, end) is no name, but the fallback of a var() may be.
    private bool IsName(Token token, Stack<Token> open)
    {
        var isKnown = token.Kind is TokenKind.Ident or TokenKind.String && names.Contains(token.Value);
        return isKnown && !Keywords.Contains(token.Value) && open.All(bracket => bracket.IsVar);
    }

    private bool Animates(DeclarationNode node) =>
        node.IsCustom
            ? carriers.Contains(node.Name.Value)
            : PropertyTable.Unprefixed(node.Property) is "animation" or "animation-name";

    private void FindCarriers(List<DeclarationNode> declarations)
    {
        var custom = declarations.Where(node => node.IsCustom).ToLookup(node => node.Name.Value);
        var waiting = new Stack<DeclarationNode>(declarations.Where(Animates));
        while (waiting.Count > 0)
        {
            foreach (var node in VariablesIn(waiting.Pop()).Where(carriers.Add).SelectMany(name => custom[name]))
            {
                waiting.Push(node);
            }
        }
    }
}
