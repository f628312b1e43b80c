using StyleMiddleware.Language;

namespace StyleMiddleware.Themes;

/// <summary>Themes that are being put together, from the weakest source to the strongest.</summary>
internal sealed class ThemeDraft
{
    private readonly Dictionary<string, ThemeToken> defaults = [];
    private readonly OrderedDictionary<string, List<Choice>> axes = [];

    public ThemeDraft() => AddAxes([AxisName.Theme]);

    public ThemeDraft(ThemeSet set)
    {
        defaults = set.Default.Tokens.ToDictionary();
        foreach (var axis in set.Axes)
        {
            axes[axis.Name] = [.. axis.Choices.Select(choice => new Choice(choice))];
        }
    }

    public IEnumerable<string> ThemeNames => axes[AxisName.Theme].SelectMany(choice => choice.Head.AllNames);

    /// <summary>Adds the new ones among one source's axes, each before those that follow it there.</summary>
    public void AddAxes(IReadOnlyList<string> names)
    {
        foreach (var (index, name) in names.Index().Where(axis => !axes.ContainsKey(axis.Item)))
        {
            var place = names.Skip(index + 1).Select(axes.IndexOf).Where(at => at >= 0).Append(axes.Count).Min();
            axes.Insert(
                place,
                name,
                [new(new Theme(AxisName.Default, new Dictionary<string, ThemeToken>(), null) { Axis = name })]
            );
        }
    }

    public Choice? Find(string axis, string name) => axes[axis].Find(choice => choice.Head.IsCalled(name));

    public Choice DefaultOf(string axis) => axes[axis][0];

    /// <summary>Gives an axis's default another name, unless a choice has it.</summary>
    public void NameDefault(string axis, string name)
    {
        var head = DefaultOf(axis).Head;
        DefaultOf(axis).Head = Find(axis, name) is null
            ? head with
            {
                OtherNames = [.. head.OtherNames, name.Trim()],
            }
            : head;
    }

    /// <summary>Takes from an axis's default the names that a stronger source gives to choices beside its own default.</summary>
    public void KeepApart(string axis, IEnumerable<string> names)
    {
        var head = DefaultOf(axis).Head;
        var left = head.OtherNames.Except(names.Select(name => name.Trim()), StringComparer.OrdinalIgnoreCase);
        DefaultOf(axis).Head = head with { OtherNames = [.. left] };
    }

    /// <summary>Finds or adds a choice.</summary>
    public Choice Open(string axis, string name)
    {
        if (Find(axis, name) is not { } found)
        {
            axes[axis]
                .Add(found = new(new Theme(name.Trim(), new Dictionary<string, ThemeToken>(), null) { Axis = axis }));
        }
        else if (found.Head.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            found.Head = found.Head with { Name = name.Trim() };
        }

        return found;
    }

    public void Set(Choice choice, string name, ThemeToken token)
    {
        var isDefault = AxisName.IsDefault(choice.Head.Name);
        if (isDefault && choice.Head.Axis == AxisName.Theme)
        {
            SetDefault(name, token);
            return;
        }

        choice.Tokens[name] = token;
        if (isDefault)
        {
            // As with themes, the other choices take what they leave out from it.
            defaults.TryAdd(name, token);
        }
    }

    public ThemeSet Build()
    {
        static Axis Finish(KeyValuePair<string, List<Choice>> axis)
        {
            var choices = axis.Value.Select(choice => choice.Head with { Tokens = choice.Tokens }).ToList();
            return new(
                axis.Key,
                [choices[0], .. choices.Skip(1).OrderBy(choice => choice.Name, StringComparer.OrdinalIgnoreCase)]
            );
        }

        return new(defaults, [.. axes.Select(Finish)]);
    }

    // It must show where nothing is chosen, so it also replaces what a weaker source gave the default of an axis.
    private void SetDefault(string name, ThemeToken token)
    {
        defaults[name] = token;
        foreach (var held in axes.Values.Select(choices => choices[0].Tokens).Where(held => held.ContainsKey(name)))
        {
            held[name] = token;
        }
    }

    internal sealed class Choice(Theme from)
    {
        /// <summary>All but its tokens.</summary>
        public Theme Head { get; set; } = from;

        public Dictionary<string, ThemeToken> Tokens { get; } = from.Tokens.ToDictionary();
    }
}
