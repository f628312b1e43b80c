namespace StyleMiddleware.Language.Files;

/// <summary>
/// Orders the layers of several sources, whose own order nobody chose. A layer keeps the place of its first mention,
/// unless a source with an <c>@layer</c> statement wants others before it.
/// </summary>
internal sealed class LayerOrder
{
    private readonly List<LayerMention> firstMentions = [];
    private readonly Dictionary<string, List<string>> predecessors = [];

    /// <summary>Adds the next source. Gives the first of its statements that an earlier source contradicts.</summary>
    public Problem? Add(IReadOnlyList<LayerMention> mentions)
    {
        foreach (var mention in mentions.Where(mention => !predecessors.ContainsKey(mention.Name)))
        {
            predecessors[mention.Name] = [];
            firstMentions.Add(mention);
        }

        if (mentions.All(mention => mention.Statement is null))
        {
            return null;
        }

        // Inside one source the order is the author's, so there the first mention counts, as in CSS.
        var own = mentions.GroupBy(mention => mention.Name, (_, same) => same.First());
        var problems = own.GroupBy(mention => mention.Parent)
            .SelectMany(siblings => siblings.Zip(siblings.Skip(1), Require))
            .ToList();
        return problems.Find(problem => problem is not null);
    }

    /// <summary>The statement that must stand before all sources; null if their own order will do.</summary>
    public string? ToStatement()
    {
        var layers = firstMentions.ToLookup(mention => mention.Parent, mention => mention.Name);
        var isKept = layers.All(siblings => siblings.SequenceEqual(Sort(siblings)));
        return isKept ? null : $"@layer {string.Join(",", layers.SelectMany(Sort))};";
    }

    private Problem? Require(LayerMention earlier, LayerMention later)
    {
        if (!Sort([earlier.Name]).Contains(later.Name))
        {
            predecessors[later.Name].Add(earlier.Name);
            return null;
        }

        var message =
            $"Other CSS of the app puts the layer '{later.Name}' before '{earlier.Name}', and that order holds. "
            + "Give both the same order, or keep one '@layer' statement.";
        var statement = later.Statement ?? earlier.Statement;
        return statement is null ? null : new Problem(ProblemKind.Misplaced, statement.Range, message);
    }

    /// <summary>The layers, each after all that must precede it.</summary>
    private List<string> Sort(IEnumerable<string> names)
    {
        var sorted = new List<string>();
        var entered = new HashSet<string>();
        var waiting = new Stack<(string Name, bool IsReady)>(names.Reverse().Select(name => (name, false)));
        while (waiting.Count > 0)
        {
            var (name, isReady) = waiting.Pop();
            if (isReady)
            {
                sorted.Add(name);
            }
            else if (entered.Add(name))
            {
                waiting.Push((name, true));
                Enumerable.Reverse(predecessors[name]).ToList().ForEach(earlier => waiting.Push((earlier, false)));
            }
        }

        return sorted;
    }
}
