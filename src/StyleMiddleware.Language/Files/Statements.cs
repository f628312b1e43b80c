using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>What a block of a file may hold.</summary>
internal enum BlockKind
{
    File,

    /// <summary>The block of a condition that stands in no rule.</summary>
    Rules,
    Style,
    Keyframes,

    /// <summary>The block of any other at-rule, such as <c>@font-face</c>.</summary>
    Other,
}

/// <param name="Head">Its tokens up to its block or its end.</param>
/// <param name="Children">What its block holds; null if it has none.</param>
/// <param name="Range">All of it.</param>
/// <param name="IsGlobal">Whether a <c>:global</c> around it makes its names global.</param>
internal sealed record Statement(List<Token> Head, List<Node>? Children, SourceRange Range, bool IsGlobal);

/// <summary>Makes a node of one statement of a file, or throws the reason why browsers would skip it.</summary>
internal static class Statements
{
    public static BlockKind KindOfBlock(List<Token> head, BlockKind outer)
    {
        if (GlobalMode.IsBlock(head))
        {
            return outer == BlockKind.File ? BlockKind.Rules : outer;
        }

        if (head.At(0) is not { Kind: TokenKind.AtKeyword } first)
        {
            return BlockKind.Style;
        }

        var rule = new AtRuleNode(first, [], [], first.Range);
        if (rule.IsKeyframes)
        {
            return BlockKind.Keyframes;
        }

        if (outer == BlockKind.Style)
        {
            return outer;
        }

        return rule.IsGroup && outer != BlockKind.Other ? BlockKind.Rules : BlockKind.Other;
    }

    /// <summary>Null for a statement that means nothing once the file is read.</summary>
    public static Node? Read(Statement statement, BlockKind place, List<Node> earlier)
    {
        if (statement.Head.Count == 0)
        {
            throw ProblemException.Syntax(statement.Range, "This block has no selector. Put one before the '{'.");
        }

        if (place == BlockKind.Keyframes)
        {
            return ReadFrame(statement);
        }

        if (statement.Head[0].Kind == TokenKind.AtKeyword)
        {
            return ReadAtRule(statement, place, earlier);
        }

        return statement.Children is { } children
            ? new RuleNode(ReadSelectors(statement, place), children, statement.Range)
            : ReadDeclaration(statement.Head, place);
    }

    private static RuleNode ReadFrame(Statement statement)
    {
        var frame = new RuleNode(statement.Head, statement.Children ?? [], statement.Range);
        _ = new BlockPrinter(Scope.None()).Keyframes([frame]);
        return frame;
    }

    private static List<Token> ReadSelectors(Statement statement, BlockKind place)
    {
        var head = statement.Head;
        if (head[0].Is(';'))
        {
            throw ProblemException.Syntax(head[0].Range, "This ';' spoils the rule after it. Remove the ';'.");
        }

        var list = LocalClasses.Mark(head, statement.IsGlobal);
        if (list.Count == 0)
        {
            throw ProblemException.Syntax(head.Range(), "This needs a selector. Write ':global(.name)'.");
        }

        SelectorSyntax.Check(list);
        var relative = list.SplitAtCommas().Find(selector => SelectorFacts.IsCombinator(selector[0]));
        if (relative is not null && place is BlockKind.File or BlockKind.Rules)
        {
            throw ProblemException.Syntax(relative[0].Range, "Only a nested selector can start with a combinator.");
        }

        return list;
    }

    private static Node ReadDeclaration(List<Token> head, BlockKind place)
    {
        if (place is BlockKind.File or BlockKind.Rules)
        {
            throw ProblemException.Syntax(head.Range(), "Expected a selector and a '{ }' block here.");
        }

        BrowserHacks.Reject(head);
        var declaration = DeclarationParser.Parse(GlobalMode.WithPlainAnimationNames(head));
        var composes = place == BlockKind.Style && declaration.Property == "composes";
        return composes ? Composes.AsInclude(declaration) : declaration;
    }

    private static AtRuleNode? ReadAtRule(Statement statement, BlockKind place, List<Node> earlier)
    {
        var head = statement.Head;
        var prelude = head.Trim(1, head.Count);
        var written = new AtRuleNode(head[0], prelude, statement.Children, statement.Range);
        var rule = written switch
        {
            { Keyword.Name: "scope" } => written with { Prelude = LocalClasses.Mark(prelude, statement.IsGlobal) },
            { IsKeyframes: true } => written with { Prelude = GlobalMode.KeyframesName(prelude, statement.IsGlobal) },
            _ => written,
        };
        if (rule.Keyword.Name == "charset")
        {
            return null;
        }

        var mistake = MistakeIn(rule, place, earlier);
        return mistake is null
            ? rule
            : throw ProblemException.Syntax(rule.Keyword.Range, $"'{rule.Keyword.Text}' {mistake}");
    }

    private static string? MistakeIn(AtRuleNode rule, BlockKind place, List<Node> earlier) =>
        rule.Keyword.Name switch
        {
            "include" or "apply" or "extend" => "is not CSS. To reuse a class, write 'composes: name;'.",
            "import" when place != BlockKind.File || !earlier.TrueForAll(MayPrecedeImport) =>
                "must stand before all rules. Move it to the top of the file.",
            "custom-media" when place != BlockKind.File => "must stand at the top level of the file.",
            "import" or "custom-media" or "namespace" => null,
            "layer" when place != BlockKind.Style => null,
            _ when rule.Children is null => "is not CSS, or lacks its '{ }' block.",
            "scope" => null,
            _ when place == BlockKind.Style && !NestedAtRule.IsCondition(rule) => "cannot stand inside a rule.",
            _ => null,
        };

    private static bool MayPrecedeImport(Node node) => node is AtRuleNode { Children: null };
}
