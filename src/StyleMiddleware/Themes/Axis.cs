using StyleMiddleware.Language;

namespace StyleMiddleware.Themes;

/// <summary>Choices of which an element has one. The themes are such an axis too.</summary>
/// <param name="name">In lower case.</param>
/// <param name="choices">The default first. Its tokens are those that it holds against weaker axes.</param>
internal sealed class Axis(string name, IReadOnlyList<Theme> choices)
{
    public string Name => name;

    public IReadOnlyList<Theme> Choices => choices;

    public Theme Default => choices[0];

    public bool IsOfThemes => name == AxisName.Theme;

    public Theme? Find(string choice) => choices.FirstOrDefault(known => known.IsCalled(choice));
}
