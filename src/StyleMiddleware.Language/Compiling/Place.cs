using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Compiling;

/// <summary>The at-rules and selectors around a block of a style.</summary>
/// <param name="Conditions">The at-rules, outermost first.</param>
/// <param name="Parents">What <c>&amp;</c> stands for.</param>
/// <param name="Selectors">The same selectors, each once, as declarations hold them.</param>
internal sealed record Place(
    IReadOnlyList<Condition> Conditions,
    IReadOnlyList<List<Token>> Parents,
    IReadOnlyList<Selector> Selectors
)
{
    public static Place Top { get; } = new([], Nesting.Top, [Selector.Self]);

    public bool IsUnderSelector => Parents != Nesting.Top;

    public bool IsTop => !IsUnderSelector && Conditions.Count == 0;

    /// <summary>Whether a parameter is part of a condition.</summary>
    public bool IsDynamic => Conditions.Any(condition => Placeholder.HasHoles(condition.Text));

    public Place Under(Condition condition) => this with { Conditions = [.. Conditions, condition] };

    public Place Under(IReadOnlyList<Token> selectorList)
    {
        var parents = Nesting.Resolve(Parents, selectorList);
        return this with { Parents = parents, Selectors = [.. parents.Select(SelectorFacts.Describe).Distinct()] };
    }

    /// <summary>What the selector of an included declaration becomes here.</summary>
    public IReadOnlyList<Selector> Nest(Selector included, SourceRange include)
    {
        if (!IsUnderSelector)
        {
            return [included];
        }

        return included.Text == Placeholder.Self ? Selectors : Under(Reread(included, include)).Selectors;
    }

    // The selector was written in another style, so any problem with it is shown at the @include.
    private static List<Token> Reread(Selector selector, SourceRange include) =>
        Tokenizer.ReadCss(selector.Text.Replace(Placeholder.Self, "&"), _ => include);
}
