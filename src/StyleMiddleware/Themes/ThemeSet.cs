using StyleMiddleware.Language;

namespace StyleMiddleware.Themes;

/// <summary>All themes, the default one first.</summary>
internal sealed class ThemeSet(IReadOnlyList<Theme> themes)
{
    public const string DefaultName = "default";

    public IReadOnlyList<Theme> Themes { get; } = themes;

    public Theme Default => Themes[0];

    public IReadOnlySet<string> TokenNames { get; } =
        new SortedSet<string>(themes.SelectMany(theme => theme.Tokens.Keys), StringComparer.Ordinal);

    public Theme? Find(string name) =>
        Themes.FirstOrDefault(theme => theme.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <exception cref="ArgumentException">There is no such theme.</exception>
    public Theme Require(string theme)
    {
        if (Find(theme) is { } found)
        {
            return found;
        }

        var names = Themes.Select(known => known.Name).ToList();
        var hint = Spelling.Hint(Spelling.Closest(theme, names), $"Use one of {string.Join(", ", names)}.");
        throw new ArgumentException($"There is no theme '{theme}'. {hint}", nameof(theme));
    }

    public ThemeToken? TokenOf(Theme theme, string name) =>
        theme.Tokens.GetValueOrDefault(name) ?? Default.Tokens.GetValueOrDefault(name);
}
