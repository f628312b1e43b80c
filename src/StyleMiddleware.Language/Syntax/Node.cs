namespace StyleMiddleware.Language.Syntax;

internal abstract record Node(SourceRange Range);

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
}
