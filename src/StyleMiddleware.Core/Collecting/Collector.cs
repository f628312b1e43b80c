using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>Knows which rules some rendering has used, and which of them its receiver lacks.</summary>
internal sealed class Collector(IReceiver receiver)
{
    // HTML helpers and components turn a style into text with nothing at hand that could name a collector.
    private static readonly AsyncLocal<Collector?> Ambient = new();

    private UsedStyles? used;
    private HashSet<string>? warned;
    private bool isApart;

    public static Collector? Current => Ambient.Value;

    public IReceiver Receiver { get; } = receiver;

    public bool HasUsedAny => used is { IsEmpty: false };

    public bool HasUnsent => used is { HasUnsent: true };

    /// <summary>While this is set, it too is given everything that is used.</summary>
    public HashSet<RequiredCss>? Recording { get; set; }

    /// <summary>Starts gathering, as the current collector of the calling async method.</summary>
    public void Start(UsedStyles store)
    {
        used = store;
        Ambient.Value = this;
    }

    /// <summary>
    /// Starts gathering only what it is handed, for markup that may need its rules found again later.
    /// </summary>
    public void StartApart()
    {
        used = new UsedStyles();
        isApart = true;
    }

    /// <summary>Gives back the store; null if it has stopped already.</summary>
    public UsedStyles? Stop()
    {
        lock (this)
        {
            var store = used;
            used = null;
            return store;
        }
    }

    public void Use(RequiredCss required)
    {
        var isKnown = required.IsStatic && used?.SurelyHas(required.Static) == true;
        if (!isKnown || Recording is not null)
        {
            Add(required);
        }
    }

    /// <summary>What was used, safe from other tasks of the same rendering until the reading is disposed.</summary>
    public Reading Read()
    {
        Monitor.Enter(this);
        return new Reading(this, used ?? new UsedStyles());
    }

    /// <summary>What the receiver lacks, which then counts as sent; null if nothing new was used.</summary>
    public Addition? TakeUnsent()
    {
        lock (this)
        {
            return used is { HasUnsent: true } ? TakeUnsent(used) : null;
        }
    }

    public void WarnOnce(string warning)
    {
        lock (this)
        {
            warned ??= [];
            if (warned.Add(warning))
            {
                Receiver.Warn(warning);
            }
        }
    }

    private Addition TakeUnsent(UsedStyles store)
    {
        var sent = store.SentNames();
        store.MarkSent();

        var rules = new RuleSet(store.StaticRules.Concat(store.Dynamic)).InSheetOrder();
        return new Addition(
            AddedRules.WithFollowers(rules, rule => !sent.Contains(rule.Name) && !Receiver.Has(rule)),
            [.. store.Definitions.Where(definition => !sent.Contains(definition.Name) && !Receiver.Has(definition))]
        );
    }

    private void Add(RequiredCss required)
    {
        lock (this)
        {
            Recording?.Add(required);
            if (used is null || isApart)
            {
                RecentRules.Add(required);
            }

            if (used is null)
            {
                Receiver.Missed(required);
                return;
            }

            used.Add(required);
            foreach (var warning in required.Warnings)
            {
                WarnOnce(warning);
            }
        }
    }

    internal readonly ref struct Reading(Collector collector, UsedStyles used)
    {
        public UsedStyles Used { get; } = used;

        public void Dispose() => Monitor.Exit(collector);
    }
}

/// <summary>CSS to follow what a browser has, with its rules in order.</summary>
internal sealed record Addition(List<Rule> Rules, List<Definition> Definitions);
