using StyleMiddleware.Language;

namespace StyleMiddleware.Themes;

/// <summary>The default tokens, and the axes that change them.</summary>
internal sealed class ThemeSet
{
    public const string DefaultName = AxisName.Default;

    /// <param name="defaults">The tokens where nothing is chosen.</param>
    /// <param name="axes">The weakest first. One of them has the themes.</param>
    public ThemeSet(IReadOnlyDictionary<string, ThemeToken> defaults, IReadOnlyList<Axis> axes)
    {
        Axes = axes;
        ThemeAxis = axes.Single(axis => axis.IsOfThemes);
        Themes = [ThemeAxis.Default with { Tokens = defaults }, .. ThemeAxis.Choices.Skip(1)];
        var chosen = axes.SelectMany(axis => axis.Choices).SelectMany(choice => choice.Tokens.Keys);
        TokenNames = new SortedSet<string>(defaults.Keys.Concat(chosen), StringComparer.Ordinal);
    }

    /// <summary>The weakest first, with that of the themes.</summary>
    public IReadOnlyList<Axis> Axes { get; }

    public Axis ThemeAxis { get; }

    public IEnumerable<Axis> OtherAxes => Axes.Where(axis => !axis.IsOfThemes);

    public bool HasOtherAxes => Axes.Count > 1;

    /// <summary>The default one first.</summary>
    public IReadOnlyList<Theme> Themes { get; }

    public Theme Default => Themes[0];

    public IReadOnlySet<string> TokenNames { get; }

    public TokenGraph Graph => field ??= new TokenGraph(this);

    public Theme? Find(string name) => Themes.FirstOrDefault(theme => theme.IsCalled(name));

    public Axis? FindAxis(string name) => Axes.FirstOrDefault(axis => axis.Name == AxisName.For(name));

    /// <summary>One theme for a theme's name and choices on other axes: <c>dark brand:acme</c>.</summary>
    /// <exception cref="ArgumentException">There is no such theme, axis or choice.</exception>
    public Theme Require(string theme)
    {
        var words = theme.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        if (ThemeAxis.Find(theme) is not null || !HasOtherAxes || words.Length == 0)
        {
            return Merge([RequireChoice(ThemeAxis, theme)]);
        }

        // A name may hold spaces, so a part ends only where another starts.
        var parts = new List<string>();
        foreach (var word in words)
        {
            var startsPart =
                parts.Count == 0 || word.Contains(':') || (parts[^1].Contains(':') && Find(word) is not null);
            parts = startsPart ? [.. parts, word] : [.. parts[..^1], $"{parts[^1]} {word}"];
        }

        return Merge([.. parts.Select(RequirePart)]);
    }

    /// <summary>The flat merge of some choices, with the default of each other axis.</summary>
    public Theme Merge(IReadOnlyList<Theme> chosen)
    {
        var tokens = new Dictionary<string, ThemeToken>();
        var choices = Axes.Select(axis => chosen.LastOrDefault(choice => choice.Axis == axis.Name) ?? axis.Default);
        foreach (var (name, token) in choices.SelectMany(choice => choice.Tokens))
        {
            tokens[name] = token;
        }

        return choices.First(choice => choice.Axis == AxisName.Theme) with
        {
            Tokens = tokens,
        };
    }

    public ThemeToken? TokenOf(Theme theme, string name) =>
        theme.Tokens.GetValueOrDefault(name) ?? Default.Tokens.GetValueOrDefault(name);

    private static Theme RequireChoice(Axis axis, string theme)
    {
        if (axis.Find(theme) is { } found)
        {
            return found;
        }

        var names = axis.Choices.Select(known => known.Name).ToList();
        var hint = Spelling.Hint(Spelling.Closest(theme, names), $"Use one of {string.Join(", ", names)}.");
        throw new ArgumentException($"There is no {axis.Name} '{theme}'. {hint}", nameof(theme));
    }

    private Theme RequirePart(string theme)
    {
        if (theme.Split(':', 2) is [var name, var choice])
        {
            var known = string.Join(", ", Axes.Select(axis => axis.Name));
            var axis = FindAxis(name)
                ?? throw new ArgumentException($"There is no axis '{name}'. Use one of {known}.", nameof(theme));
            return RequireChoice(axis, choice);
        }

        return Find(theme) is null && OtherAxes.FirstOrDefault(axis => axis.Find(theme) is not null) is { } owner
            ? throw new ArgumentException($"There is no theme '{theme}'. Write '{owner.Name}:{theme}'.", nameof(theme))
            : RequireChoice(ThemeAxis, theme);
    }
}
