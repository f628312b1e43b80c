using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>Knows which rules some rendering has used, and which of them were sent.</summary>
internal sealed class Collector(IReceiver receiver)
{
    // HTML helpers and components turn a style into text with nothing at hand that could name a collector.
    private static readonly AsyncLocal<Collector?> Ambient = new();

    private UsedStyles? used;
    private Func<UsedStyles>? openStore;
    private HashSet<string>? warned;

    public static Collector? Current => Ambient.Value;

    public IReceiver Receiver { get; } = receiver;

    public bool HasUsedAny => used is { IsEmpty: false };

    public bool HasUnsent => used is { HasUnsent: true };

    /// <summary>While this is set, it too is given everything that is used.</summary>
    public HashSet<RequiredCss>? Recording { get; set; }

    /// <summary>Starts gathering, as the current collector of the calling async method.</summary>
    /// <param name="store">Called at the first style, so a request that has none pays nothing.</param>
    public void Start(Func<UsedStyles> store)
    {
        openStore = store;
        Ambient.Value = this;
    }

    /// <summary>Starts gathering only what it is handed.</summary>
    public void StartApart() => openStore = static () => new();

    /// <summary>Gives back the store; null if it has none.</summary>
    public UsedStyles? Stop()
    {
        lock (this)
        {
            var store = used;
            used = null;
            openStore = null;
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
        return new Reading(this, (used ??= openStore?.Invoke()) ?? new UsedStyles());
    }

    public Rule? FindDynamic(string name)
    {
        lock (this)
        {
            return used?.FindDynamic(name);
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

    private void Add(RequiredCss required)
    {
        lock (this)
        {
            Recording?.Add(required);
            RuleIndex.Note(required);

            used ??= openStore?.Invoke();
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
