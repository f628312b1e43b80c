namespace StyleMiddleware.Themes;

/// <summary>Which tokens read which, under any choices, and so which axes each depends on.</summary>
internal sealed class TokenGraph
{
    private readonly Dictionary<string, Decision> decisions;
    private readonly ILookup<string, string> readers;
    private readonly Dictionary<Axis, HashSet<string>> dependents;

    public TokenGraph(ThemeSet set)
    {
        decisions = set.TokenNames.ToDictionary(name => name, name => Decision.For(set, name));
        readers = set
            .TokenNames.SelectMany(ReadBy, (reader, read) => (Reader: reader, Read: read))
            .ToLookup(link => link.Read, link => link.Reader);
        dependents = set.Axes.ToDictionary(
            axis => axis,
            axis => WithReaders(set.TokenNames.Where(name => this[name].Questions.Any(asked => asked.Axis == axis)))
        );
        Tangled = [.. set.TokenNames];
        Peel(ReadBy, name => readers[name]);
        Peel(name => readers[name], ReadBy);
    }

    /// <summary>
    /// The tokens on or between rings of references. A ring is a cycle only if some choices take all of its steps.
    /// </summary>
    public HashSet<string> Tangled { get; }

    public Decision this[string name] => decisions[name];

    public List<Axis> AxesOf(string name) =>
        [.. dependents.Where(axis => axis.Value.Contains(name)).Select(axis => axis.Key)];

    /// <summary>Some tokens, and those that read them directly or through others.</summary>
    public HashSet<string> WithReaders(IEnumerable<string> names) => Reach(names, name => readers[name]);

    /// <summary>Some tokens, and those that they read directly or through others.</summary>
    public HashSet<string> WithReads(IEnumerable<string> names) => Reach(names, ReadBy);

    private static HashSet<string> Reach(IEnumerable<string> start, Func<string, IEnumerable<string>> next)
    {
        var found = start.ToHashSet();
        var waiting = new Stack<string>(found);
        while (waiting.TryPop(out var name))
        {
            foreach (var other in next(name).Where(found.Add))
            {
                waiting.Push(other);
            }
        }

        return found;
    }

    private IEnumerable<string> ReadBy(string name) => decisions[name].Reads.Where(decisions.ContainsKey);

    // Takes out each token that leads to no other that is left.
    private void Peel(Func<string, IEnumerable<string>> next, Func<string, IEnumerable<string>> previous)
    {
        var left = Tangled.ToDictionary(name => name, name => next(name).Count(Tangled.Contains));
        var loose = new Stack<string>(Tangled.Where(name => left[name] == 0));
        while (loose.TryPop(out var name))
        {
            Tangled.Remove(name);
            foreach (var other in previous(name).Where(other => left.ContainsKey(other) && --left[other] == 0))
            {
                loose.Push(other);
            }
        }
    }
}
