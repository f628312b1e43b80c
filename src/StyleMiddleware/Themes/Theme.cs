using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>A theme, or a choice on another axis.</summary>
/// <param name="Name">As it was typed.</param>
/// <param name="Tokens">The tokens that it sets itself, by name.</param>
/// <param name="Media">The <c>@media</c> rule under which it applies by itself.</param>
internal sealed record Theme(string Name, IReadOnlyDictionary<string, ThemeToken> Tokens, string? Media)
{
    public string Axis { get; init; } = AxisName.Theme;

    /// <summary>What token files call a default, such as <c>light</c>.</summary>
    public IReadOnlyList<string> OtherNames { get; init; } = [];

    public IEnumerable<string> AllNames => OtherNames.Prepend(Name);

    public string Selector => string.Join(',', AllNames.Select(SelectorOf));

    public bool IsCalled(string name) => AllNames.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    private string SelectorOf(string name)
    {
        var anyCase = name.Any(char.IsUpper) ? " i" : "";
        return $"[data-{Axis}={CssEscape.Quote(name.ToLowerInvariant())}{anyCase}]";
    }
}
