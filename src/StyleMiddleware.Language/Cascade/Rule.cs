using System.Text;

namespace StyleMiddleware.Language.Cascade;

/// <summary>One class: an atom, or competing declarations fused in their written order.</summary>
internal sealed class Rule
{
    // A rule from a template makes its declarations only if it is asked for them, which printing it does not.
    private readonly RuleTemplate? template;
    private readonly string number = "";
    private IReadOnlyList<Declaration>? declarations;

    /// <param name="declarations">What it holds.</param>
    /// <param name="name">Its name, where that is known already.</param>
    public Rule(IReadOnlyList<Declaration> declarations, string? name = null)
    {
        this.declarations = declarations;
        var hasOnlyNumbers = true;
        for (var i = 0; i < declarations.Count; i++)
        {
            var declaration = declarations[i];
            IsDynamic |= declaration.IsDynamic;
            HasNeeds |= declaration.Needs.Count > 0;
            hasOnlyNumbers &= !declaration.IsDynamic || declaration.Numbering is not null;
        }

        Reaches = declarations[0].Selector.Reaches;
        Name = name ?? (IsDynamic && hasOnlyNumbers ? NumberedName() : ClassName.For(Content, IsDynamic));
    }

    public Rule(RuleTemplate template, string number)
    {
        this.template = template;
        this.number = number;
        IsDynamic = true;
        HasNeeds = template.Blank.HasNeeds;
        Reaches = template.Blank.Reaches;
        Name = template.Stem + Numeral.InName(number);
    }

    public string Name { get; }

    // Each constructor sets one of the two.
    public IReadOnlyList<Declaration> Declarations => declarations ??= template!.Fill(number);

    public bool IsDynamic { get; }

    public bool HasNeeds { get; }

    public bool Reaches { get; }

    /// <summary>Its CSS, for a rule from a template that many responses will print.</summary>
    public string? Printed { get; init; }

    /// <summary>Whether its name ends in its numbers, and so does not follow from its content alone.</summary>
    public bool IsNumbered => Name.Contains(Numeral.Separator);

    public string Content =>
        Declarations.Count == 1
            ? Declarations[0].Content
            : string.Concat(Declarations.Select(declaration => declaration.Content));

    /// <summary>Whether no other class of the same element competes with it, so that it can follow all atoms.</summary>
    public bool StandsAlone => IsDynamic || Declarations.Count > 1;

    public IEnumerable<Definition> Needs => Declarations.SelectMany(declaration => declaration.Needs);

    /// <summary>Prints it whole, if it has a template that can.</summary>
    public bool TryPrint(StringBuilder css)
    {
        css.Append(Printed);
        return Printed is not null || template?.TryPrint(css, number) == true;
    }

    // Only what is written in source code is hashed, so no visitor can make two of these collide.
    private string NumberedName()
    {
        var blank = string.Concat(Declarations.Select(declaration => declaration.BlankContent));
        var numbers = Declarations.SelectMany(declaration => declaration.Numbering?.Numbers ?? []);
        return ClassName.For(Placeholder.Unify(blank)) + Numeral.Separator + Numeral.InName([.. numbers]);
    }
}
