using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>What the names in a chain can mean. Each gives null for a name that it does not know.</summary>
/// <param name="TextOf">The text of a token, or of another constant.</param>
internal sealed record ChainNames(Func<string, string?> TextOf)
{
    /// <summary>A member with one of our attributes.</summary>
    public Func<string, Member?> FindMember { get; init; } = _ => null;

    /// <summary>A member whose value is a chain.</summary>
    public Func<string, FoundChain?> FindChain { get; init; } = _ => null;

    /// <summary>One of the project's own steps.</summary>
    public Func<string, FoundChain?> FindAbbreviation { get; init; } = _ => null;

    /// <summary>The name of the custom media query that a step stands for.</summary>
    public Func<string, string?> FindWidth { get; init; } = _ => null;

    public OwnSteps Own { get; init; } = OwnSteps.None;

    /// <summary>Null where chains are only written out, and not compiled.</summary>
    public CustomMedia? Media { get; init; }

    /// <summary>Whether a step is one of our shorthands. If nothing else has its name, it can only be that.</summary>
    public bool IsShorthand(string step) => ShorthandTable.Has(step) && !Own.Has(step) && FindWidth(step) is null;
}

/// <summary>What is learnt while chains are written out.</summary>
internal sealed class ChainLog
{
    public List<Finding> Errors { get; } = [];

    public SortedSet<string> Constants { get; } = new(StringComparer.Ordinal);

    public SortedSet<string> Derived { get; } = new(StringComparer.Ordinal);

    public SortedSet<string> Unread { get; } = new(StringComparer.Ordinal);

    public SortedSet<string> Varying { get; } = new(StringComparer.Ordinal);
}
