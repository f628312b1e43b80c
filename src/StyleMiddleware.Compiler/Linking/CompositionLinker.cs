using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Composes at build time what code and views will compose, so that the sheet has those classes too.</summary>
/// <param name="names">The members, all compiled.</param>
/// <param name="inline">The <c>css</c> attributes, all compiled.</param>
/// <param name="chains">The chains, all compiled.</param>
internal sealed class CompositionLinker(NameIndex names, IEnumerable<Entry> inline, ChainLinker chains)
{
    private readonly Dictionary<string, Entry> inlineByText = inline.ToDictionary(entry => entry.FullName);

    public IEnumerable<Rule> RulesOf(IEnumerable<Composition> compositions) =>
        compositions
            .SelectMany(composition => composition.Branches.Select(branch => EntriesOf(composition, branch)))
            .Distinct()
            .Where(entries => entries.Count > 1)
            .SelectMany(entries => Composer.Rules(Composer.Join([.. entries.SelectMany(StaticPartsOf)])));

    private static IReadOnlyList<Style> StaticPartsOf(Entry entry) =>
        entry.Member is { Kind: not MemberKind.Method } member ? member.Parts : [];

    private EquatableArray<Entry> EntriesOf(Composition composition, EquatableArray<string> branch)
    {
        var named = branch.Select(name => Guess(name, composition.Container) ?? chains.Find(name)).OfType<Entry>();
        return composition.Inline is { } css ? [.. named, inlineByText[css]] : [.. named];
    }

    // C# may also have found the name through a using directive.
    private Entry? Guess(string name, string container) =>
        names.Find(name, container).FirstOrDefault() ?? names.Find(name, container: "").FirstOrDefault();
}
