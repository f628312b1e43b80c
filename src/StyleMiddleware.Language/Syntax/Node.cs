namespace StyleMiddleware.Language.Syntax;

internal abstract record Node(SourceRange Range)
{
    /// <summary>Its value, selectors or prelude.</summary>
    public IReadOnlyList<Token> Tokens =>
        (this as DeclarationNode)?.Value ?? (this as RuleNode)?.Selectors ?? ((AtRuleNode)this).Prelude;

    /// <summary>What it holds; null if it has no block.</summary>
    public IReadOnlyList<Node>? Block => (this as RuleNode)?.Children ?? (this as AtRuleNode)?.Children;
}

/// <summary><c>name: value</c>. The range leaves out the semicolon.</summary>
internal sealed record DeclarationNode(Token Name, IReadOnlyList<Token> Value, bool Important, SourceRange Range)
    : Node(Range)
{
    public bool IsCustom => Name.Value.StartsWith("--", StringComparison.Ordinal);

    /// <summary>The name in one spelling, however it was escaped or capitalised.</summary>
    public string Property
    {
        get
        {
            if (IsCustom)
            {
                return CssEscape.InName(Name.Value);
            }

            var startsWithLetter = char.IsLetter(Name.Value.TrimStart('-').FirstOrDefault());
            var needsNoEscape = startsWithLetter && Name.Value.All(Characters.IsName);
            return needsNoEscape ? Name.Name : Name.Text;
        }
    }
}

/// <summary><c>selectors { … }</c>.</summary>
internal sealed record RuleNode(IReadOnlyList<Token> Selectors, IReadOnlyList<Node> Children, SourceRange Range)
    : Node(Range);

/// <summary><c>@keyword prelude { … }</c>, or without children <c>@keyword prelude;</c>.</summary>
internal sealed record AtRuleNode(
    Token Keyword,
    IReadOnlyList<Token> Prelude,
    IReadOnlyList<Node>? Children,
    SourceRange Range
) : Node(Range)
{
    /// <summary>Whether it is <c>@keyframes</c>, with or without a vendor's prefix.</summary>
    public bool IsKeyframes => Keyword.Name.EndsWith("keyframes", StringComparison.Ordinal);

    /// <summary>Whether its block holds what could stand in its place.</summary>
    public bool IsGroup => Keyword.Name is "media" or "supports" or "container" or "layer" or "starting-style";
}
