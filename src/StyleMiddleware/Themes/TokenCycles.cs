using StyleMiddleware.Language;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Themes;

/// <summary>Finds tokens that refer to each other under some choices.</summary>
internal static class TokenCycles
{
    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">There are some.</exception>
    public static void Reject(ThemeSet set)
    {
        var graph = set.Graph;
        if (graph.Tangled.Count == 0)
        {
            return;
        }

        foreach (var choice in set.Axes.SelectMany(axis => axis.Choices))
        {
            RejectIn(set, set.Merge([choice]));
        }

        // What is left needs choices on several axes at once.
        var values = new MixedValues(graph);
        foreach (var name in set.TokenNames.Where(name => graph.Tangled.Contains(name) && graph.AxesOf(name).Count > 1))
        {
            values.Of(name);
        }

        if (values.Cycle is { } cycle)
        {
            throw For("ThemeAxes", $"With choices on several axes, tokens {Describe(cycle)}");
        }

        if (values.TooTangled is { } tangled)
        {
            throw For(
                "ThemeAxes",
                $"Too many references run one way under some choices and back under others, from --{tangled} on. "
                    + $"The limit is a ring of {Limits.Depth}, and less where it branches. Give some of them plain values."
            );
        }
    }

    private static string Describe(List<string> cycle)
    {
        var steps = string.Join(" → ", cycle.Take(12).Select(step => "--" + step));
        return $"refer to each other in a cycle: {steps}. Give one of them a plain value.";
    }

    private static void RejectIn(ThemeSet set, Theme theme)
    {
        var sound = set.InDependencyOrder(theme).Select(entry => entry.Name).ToHashSet();
        bool IsStuck(string name) => !sound.Contains(name) && set.TokenOf(theme, name) is not null;

        // Every stuck token reads another, so following them must come round.
        var path = new List<string>();
        var seen = new HashSet<string>();
        var name = set.TokenNames.FirstOrDefault(IsStuck);
        while (name is not null && set.TokenOf(theme, name) is { } token)
        {
            path.Add(name);
            if (!seen.Add(name))
            {
                var cycle = path[path.IndexOf(name)..];
                var own = cycle.Select(step => theme.Tokens.GetValueOrDefault(step)).OfType<ThemeToken>();
                throw For(own.FirstOrDefault(token).Key, $"Tokens {Describe(cycle)}");
            }

            name = token.Reads.First(IsStuck);
        }
    }
}
