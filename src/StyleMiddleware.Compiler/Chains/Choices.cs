namespace StyleMiddleware.Compiler.Chains;

/// <summary>
/// One way through the conditionals of a chain, which are met in the order in which it is written out.
/// </summary>
internal sealed class Choices
{
    /// <summary>How many combinations of one chain's conditionals are compiled at build time.</summary>
    private const int MostCombinations = 64;

    private readonly IReadOnlyList<int> planned;
    private readonly int otherwise;
    private readonly List<int> taken = [];
    private readonly List<int> counts = [];

    private Choices(IReadOnlyList<int> planned, int otherwise)
    {
        this.planned = planned;
        this.otherwise = otherwise;
    }

    /// <summary>How many conditionals have been met. Setting it back meets them again, with the same result.</summary>
    public int Position { get; set; }

    /// <summary>The ways to try. Each must be followed to its end before the next is asked for.</summary>
    public static IEnumerable<Choices> All()
    {
        var widest = 0;
        Choices? next = new([], otherwise: 0);
        for (var tried = 0; next is not null && tried < MostCombinations; tried++)
        {
            yield return next;
            widest = next.counts.Append(widest).Max();
            next = next.Following();
        }

        // If combinations are left, each option at least has its turn.
        for (var option = 1; next is not null && option < widest; option++)
        {
            yield return new Choices([], otherwise: option);
        }
    }

    public T Pick<T>(IReadOnlyList<T> options)
    {
        if (Position++ < taken.Count)
        {
            return options[Math.Min(taken[Position - 1], options.Count - 1)];
        }

        var wanted = taken.Count < planned.Count ? planned[taken.Count] : otherwise;
        var index = Math.Min(wanted, options.Count - 1);
        taken.Add(index);
        counts.Add(options.Count);
        return options[index];
    }

    // Counts on as an odometer does.
    private Choices? Following()
    {
        for (var last = taken.Count - 1; last >= 0; last--)
        {
            if (taken[last] + 1 < counts[last])
            {
                return new Choices([.. taken.Take(last), taken[last] + 1], otherwise: 0);
            }
        }

        return null;
    }
}
