using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Compiles what can be read of a project's chains, so that the sheet has their classes.</summary>
internal sealed class ChainLinker
{
    private readonly StyleProject project;
    private readonly ChainIndex index;
    private readonly ChainLog log = new();
    private readonly HashSet<string> compiledTexts = [];
    private readonly Dictionary<FoundChain, Entry> firstWays = [];
    private readonly SortedDictionary<string, string> namesByKey = new(StringComparer.Ordinal);

    public ChainLinker(StyleProject project, ChainIndex index, CancellationToken cancellation)
    {
        this.project = project;
        this.index = index;
        foreach (var chain in index.All)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var css in ChainWriter.Write(chain, index.Names, log))
            {
                Compile(chain, css);
            }
        }
    }

    /// <summary>
    /// One for each different way through each chain. No code finds these by their place in the table.
    /// </summary>
    public List<Member> Members { get; } = [];

    public IEnumerable<Finding> Errors => log.Errors;

    /// <summary>The chain that an item of a list is, by its C# or by the name of the member that holds it.</summary>
    public Entry? Find(string item) =>
        index.FindItem(item) is { } chain && firstWays.TryGetValue(chain, out var entry) ? entry : null;

    public LinkedChains Result(int libraries) =>
        new(
            project.Chains.HasOwnSx,
            project.Chains.OwnSteps,
            project.Chains.Aliases,
            [.. index.Widths],
            libraries,
            InPairs(index.Queries),
            [.. log.Unread],
            [.. log.Varying],
            [.. log.Constants],
            [.. log.Derived],
            InPairs(namesByKey)
        );

    private static EquatableArray<string> InPairs(IEnumerable<KeyValuePair<string, string>> pairs) =>
        [.. pairs.SelectMany(pair => new[] { pair.Key, pair.Value })];

    private void Compile(FoundChain chain, PlacedText css)
    {
        if (css.Compile(index.Media) is not { } compiled)
        {
            return;
        }

        var name = chain.Owner?.FullName ?? ChainText.Name;
        var member = css.Text.ToMember(compiled) with { Name = name, Source = SourceOf(chain, css.Source, compiled) };
        if (!firstWays.ContainsKey(chain))
        {
            firstWays[chain] = new Entry(member);
        }

        var declarations = member.Parts.SelectMany(part => part.Declarations).ToList();
        var content = string.Concat(declarations.Select(declaration => declaration.Content));
        if (declarations.Count > 0 && compiledTexts.Add(name + content))
        {
            Members.Add(member);
            NoteName(chain, member);
        }
    }

    private void NoteName(FoundChain chain, Member member)
    {
        if (chain.Owner is not { IsAbbreviation: false } owner || member.Kind != MemberKind.Style)
        {
            return;
        }

        var key = ChainText.KeyOf(member.Parts[0]);
        if (!namesByKey.ContainsKey(key))
        {
            namesByKey[key] = DottedName.LastTwo(owner.FullName);
        }
    }

    private MemberSource SourceOf(FoundChain chain, CssSource css, CompiledStyle compiled)
    {
        var lines = compiled.Origins.Select(origin => new KeyValuePair<Declaration, int>(
            origin.Key,
            css.LineOf(origin.Value)
        ));
        return new(project.RelativePathOf(css), chain.Chain.Place.Lines.Start.Line + 1, chain.Code, [.. lines]);
    }
}
