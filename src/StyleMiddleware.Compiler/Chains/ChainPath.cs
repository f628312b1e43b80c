using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>One way through a chain: which arm each conditional takes, and what each name stands for on it.</summary>
internal sealed class ChainPath(ChainNames names, ChainLog log, Choices choices)
{
    private readonly HashSet<FoundChain> entered = [];
    private Dictionary<string, Term> arguments = [];
    private int steps;

    public ChainNames Names => names;

    public ChainLog Log => log;

    /// <summary>Counts a step. Members that each use the next twice could otherwise make no end of them.</summary>
    public bool MayGoOn() => ++steps <= 2 * Limits.Declarations;

    /// <summary>What a term is on this way. It is never a choice.</summary>
    public Term Resolve(Term term) =>
        term switch
        {
            Term.Choice choice => Resolve(choices.Pick(choice.Options)),
            Term.Name name when arguments.TryGetValue(name.Dotted, out var argument) => argument,
            _ => term,
        };

    /// <summary>The same where a value is expected, which is the only place where a name can be a token.</summary>
    public Term ResolveValue(Term term) =>
        Resolve(term) switch
        {
            Term.Name { Varies: false } name when names.FindMember(name.Dotted) is null => AsToken(name),
            Term.Chain { AsName: { } dotted } chain when names.TextOf(dotted) is { } text => new Term.Text(
                new CssSource(text, chain.Place, [])
            ),
            Term.Text { IsDerived: true } text when names.Own.Names.Any(DerivedText.IsShorthand) => new Term.Unread(
                text.Place
            ),
            Term.Text text when NameMarks.AreIn(text.Css) => Fill(text),
            var other => other,
        };

    /// <summary>The same where other text is expected.</summary>
    public Term ResolveText(Term term)
    {
        var resolved = Resolve(term);
        return resolved is Term.Text text && NameMarks.AreIn(text.Css) ? MayBeConstant(text) : resolved;
    }

    /// <summary>Writes the same terms once for each item, with the same choices each time.</summary>
    public void Repeat<T>(IEnumerable<T> items, Action<T> write)
    {
        var start = choices.Position;
        foreach (var item in items)
        {
            choices.Position = start;
            write(item);
        }
    }

    /// <summary>Goes through another member's chain, unless the way has come from there.</summary>
    public void Enter(FoundChain member, IReadOnlyList<Term> given, Action<Term.Chain> visit)
    {
        if (entered.Count > Limits.Depth || !entered.Add(member))
        {
            return;
        }

        var callers = arguments;
        var own = new Dictionary<string, Term>();
        foreach (var (parameter, argument) in (member.Owner?.Parameters ?? []).Zip(given, (name, term) => (name, term)))
        {
            own[parameter] = Resolve(argument);
        }

        arguments = own;
        visit(new ScaleExpander(names).Expand(member.Chain));
        arguments = callers;
        entered.Remove(member);
    }

    private static Term.Name MayBeConstant(Term term) => new(term.Place, Dotted: "", Varies: false);

    private Term AsToken(Term.Name name) =>
        names.TextOf(name.Dotted) is { } text ? new Term.Text(new CssSource(text, name.Place, [])) : name;

    private Term Fill(Term.Text text) =>
        NameMarks.Fill(text.Css, names.TextOf) is { } css
            ? new Term.Text(css) { IsDerived = text.IsDerived }
            : MayBeConstant(text);
}
