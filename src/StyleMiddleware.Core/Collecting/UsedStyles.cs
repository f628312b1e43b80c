using System.Runtime.InteropServices;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>What a collector has gathered. It can be cleared and used again, so gathering allocates nothing.</summary>
internal sealed class UsedStyles
{
    private const int Slots = 512;

    private readonly StaticCss?[] recent = new StaticCss?[Slots];
    private readonly HashSet<StaticCss> seen = [];
    private readonly Dictionary<string, (Rule Rule, int Count)> dynamicUses = [];
    private int staticSent;
    private int dynamicSent;

    /// <summary>In the order of first use.</summary>
    public List<StaticCss> Static { get; } = [];

    public List<Rule> Dynamic { get; } = [];

    public bool IsEmpty => Static.Count == 0 && Dynamic.Count == 0;

    public bool HasUnsent => Static.Count > staticSent || Dynamic.Count > dynamicSent;

    public IEnumerable<Rule> Rules => Static.SelectMany(required => required.Rules).Concat(Dynamic);

    public IEnumerable<Definition> Definitions =>
        Static.SelectMany(required => required.Definitions).DistinctBy(definition => definition.Name);

    /// <summary>A quick answer that needs no lock: true is certain, false is not.</summary>
    public bool SurelyHas(StaticCss required) => ReferenceEquals(recent[SlotOf(required)], required);

    public void Add(RequiredCss required)
    {
        if (!SurelyHas(required.Static))
        {
            Add(required.Static);
        }

        foreach (var rule in required.Dynamic)
        {
            ref var uses = ref CollectionsMarshal.GetValueRefOrAddDefault(dynamicUses, rule.Name, out _);
            if (++uses.Count == 1)
            {
                uses.Rule = rule;
                Dynamic.Add(rule);
            }
        }
    }

    /// <summary>The names of the rules and definitions that were here at the last <see cref="MarkSent"/>.</summary>
    public HashSet<string> SentNames() =>
        [
            .. Static.Take(staticSent).SelectMany(required => required.Names),
            .. Dynamic.Take(dynamicSent).Select(rule => rule.Name),
        ];

    public void MarkSent()
    {
        staticSent = Static.Count;
        dynamicSent = Dynamic.Count;
    }

    public int CountUses(string dynamicName) => dynamicUses.GetValueOrDefault(dynamicName).Count;

    public Rule? FindDynamic(string name) => dynamicUses.GetValueOrDefault(name).Rule;

    /// <summary>Takes out the unsent dynamic rules that have no other uses than those counted.</summary>
    public void ForgetDynamic(Dictionary<string, int> uses)
    {
        var unsent = Dynamic[dynamicSent..];
        Dynamic.RemoveRange(dynamicSent, unsent.Count);
        foreach (var rule in unsent)
        {
            if (CountUses(rule.Name) <= uses.GetValueOrDefault(rule.Name))
            {
                dynamicUses.Remove(rule.Name);
            }
            else
            {
                Dynamic.Add(rule);
            }
        }
    }

    /// <summary>Takes out the static requirements that match, unless any has been sent.</summary>
    public void ForgetStatic(Predicate<StaticCss> match)
    {
        if (staticSent == 0)
        {
            Array.Clear(recent);
            seen.RemoveWhere(match);
            Static.RemoveAll(match);
        }
    }

    public void Clear()
    {
        // Clearing all slots would cost a small page more than filling its few did.
        foreach (var required in Static)
        {
            recent[SlotOf(required)] = null;
        }

        seen.Clear();
        dynamicUses.Clear();
        Static.Clear();
        Dynamic.Clear();
        MarkSent();
    }

    private static int SlotOf(StaticCss required) => required.GetHashCode() & (Slots - 1);

    private void Add(StaticCss required)
    {
        recent[SlotOf(required)] = required;
        if (!required.IsEmpty && seen.Add(required))
        {
            Static.Add(required);
        }
    }
}
