using System.Text;

namespace StyleMiddleware.Language.Cascade;

/// <summary>A rule whose holes all take one number, with the work done that is the same for every number.</summary>
internal sealed class RuleTemplate
{
    private static readonly string Hole = Placeholder.Hole(HoleKind.Value, 0);

    // Its CSS, cut where the number goes: in the class name or in a value.
    private readonly string[] pieces;
    private readonly bool[] isInName;

    /// <param name="blank">The rule, with holes for the first parameter in its values only.</param>
    public RuleTemplate(Rule blank)
    {
        Blank = blank;
        Stem = ClassName.For(Placeholder.Unify(blank.Content)) + Numeral.Separator;

        var printed = new StringBuilder().AppendRules([new Rule(blank.Declarations, Stem + Hole)]).ToString();
        pieces = Placeholder.Unify(printed).Split([Hole], StringSplitOptions.None);
        isInName = [.. pieces.Select(piece => piece.EndsWith(Stem, StringComparison.Ordinal))];
    }

    public Rule Blank { get; }

    /// <summary>How the name of each of its rules starts.</summary>
    public string Stem { get; }

    public IReadOnlyList<Declaration> Fill(string number) =>
        [.. Blank.Declarations.Select(declaration => declaration.WithNumber(number))];

    /// <summary>What <see cref="TryPrint"/> prints, if anything.</summary>
    public string? Print(string number)
    {
        var css = new StringBuilder();
        return TryPrint(css, number) ? css.ToString() : null;
    }

    /// <summary>Prints the rule for a number, unless that has a sign, which may cancel one before its hole.</summary>
    public bool TryPrint(StringBuilder css, string number)
    {
        if (number[0] == '-')
        {
            return false;
        }

        var inName = Numeral.InName(number);
        for (var i = 0; i < pieces.Length - 1; i++)
        {
            css.Append(pieces[i]).Append(isInName[i] ? inName : number);
        }

        css.Append(pieces[pieces.Length - 1]);
        return true;
    }
}
