namespace StyleMiddleware.Language.Cascade;

/// <summary>One class: an atom, or competing declarations fused in their written order.</summary>
internal sealed class Rule
{
    public Rule(IReadOnlyList<Declaration> declarations)
    {
        Declarations = declarations;
        for (var i = 0; i < declarations.Count; i++)
        {
            IsDynamic |= declarations[i].IsDynamic;
            HasNeeds |= declarations[i].Needs.Count > 0;
        }

        Name = ClassName.For(Content, IsDynamic);
    }

    public string Name { get; }

    public IReadOnlyList<Declaration> Declarations { get; }

    public bool IsDynamic { get; }

    public bool HasNeeds { get; }

    public string Content =>
        Declarations.Count == 1
            ? Declarations[0].Content
            : string.Concat(Declarations.Select(declaration => declaration.Content));

    /// <summary>Whether no other class of the same element competes with it, so that it can follow all atoms.</summary>
    public bool StandsAlone => IsDynamic || Declarations.Count > 1;

    public bool Reaches => Declarations[0].Selector.Reaches;

    public IEnumerable<Definition> Needs => Declarations.SelectMany(declaration => declaration.Needs);
}
