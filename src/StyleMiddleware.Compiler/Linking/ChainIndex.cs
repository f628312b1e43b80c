using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>A project's chains, and what the names in them mean.</summary>
internal sealed class ChainIndex
{
    private readonly ILookup<string, FoundChain> byOwner;
    private readonly ILookup<string, FoundChain> byCode;

    /// <param name="project">The project, with its files in order.</param>
    /// <param name="queries">The custom media of its libraries, and then its own.</param>
    /// <param name="findMember">Finds a compiled member of the project or of its libraries.</param>
    /// <param name="textOf">Finds the text of a token, or of a constant that a view names.</param>
    public ChainIndex(
        StyleProject project,
        IEnumerable<KeyValuePair<string, string>> queries,
        Func<string, Member?> findMember,
        Func<string, string?> textOf
    )
    {
        foreach (var query in queries)
        {
            // A definition that failed stays harmless, so that its uses add no errors of their own.
            Queries[query.Key] = query.Value.Length > 0 ? query.Value : "(width)";
            Media.Define(query.Key, Queries[query.Key]);
        }

        var inCode = project.Chains.Chains;
        var inViews = project.Views.SelectMany(view => view.Chains);
        byOwner = inCode.ToLookup(chain => DottedName.Last(chain.Owner?.FullName ?? ""));
        All = [.. inCode, .. inViews.Where(chain => chain.IsSure ? !project.Chains.HasOwnSx : HasKnownRoot(chain))];
        byCode = All.ToLookup(chain => chain.Code);
        Widths = Width.AllOf(Queries);
        Names = new ChainNames(textOf)
        {
            FindMember = name => ScaleTable.FindDefinition(name) ?? findMember(name),
            FindChain = FindChain,
            FindAbbreviation = FindAbbreviation,
            FindWidth = FindWidth,
            Own = project.Chains.OwnSteps,
            Media = Media,
        };
    }

    public List<FoundChain> All { get; }

    public SortedDictionary<string, string> Queries { get; } = new(StringComparer.Ordinal);

    public CustomMedia Media { get; } = new();

    public List<Width> Widths { get; }

    public ChainNames Names { get; }

    public FoundChain? FindItem(string item) => byCode[item].FirstOrDefault() ?? FindChain(item);

    private bool HasKnownRoot(FoundChain chain) => FindChain(chain.Chain.Root) is not null;

    private FoundChain? FindChain(string name) =>
        byOwner[DottedName.Last(name)]
            .FirstOrDefault(chain =>
                chain.Owner is { IsAbbreviation: false } owner && DottedName.EndsWith(owner.FullName, name)
            );

    // C# prefers a step of ours to an extension of the same name.
    private FoundChain? FindAbbreviation(string step) =>
        StepTable.TakesStyle(step) ? null : byOwner[step].FirstOrDefault(chain => chain.Owner?.IsAbbreviation == true);

    private string? FindWidth(string step) =>
        Widths.Find(width => width.Step == step) is { } found ? CssEscape.InName(found.Name) : null;
}
