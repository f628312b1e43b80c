using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Chains;

internal enum StepKind
{
    /// <summary>A property, which the step's name is.</summary>
    Declaration,

    /// <summary>A state or a width, by its name in <see cref="Heads.Fixed"/>.</summary>
    Fixed,

    /// <summary>The name is the condition's text.</summary>
    Condition,

    /// <summary>By its name in <see cref="Heads.Relations"/>. The value is the marker's state.</summary>
    Relation,

    /// <summary>The name is a theme's, or another choice's. The value is its axis.</summary>
    Theme,
    Include,
    Important,
}

/// <summary>One call in a chain.</summary>
internal readonly record struct Step(StepKind Kind, string Name)
{
    public StyleValue Value { get; init; }

    public NumberForm Form { get; init; }

    public StyleSet? Style { get; init; }

    public StyleSet? Marker { get; init; }

    public string Text => Value.Argument.Text;

    /// <summary>
    /// Whether all of its text is written in source code. The runtime keeps one instance of each such string, and
    /// text that is read or built is never that instance, however it is spelt.
    /// </summary>
    public bool IsLiteral => IsInSource(Name) && (Value.Sort != ValueSort.Text || IsInSource(Text) || IsDerived);

    private bool IsDerived => Kind == StepKind.Declaration && BuildNotes.Current.IsDerived(Text);

    /// <summary>Whether an equal step has the very same strings.</summary>
    public bool SharesTextWith(in Step other) =>
        ReferenceEquals(Name, other.Name) && (Value.Sort != ValueSort.Text || ReferenceEquals(Text, other.Text));

    public bool Equals(Step other)
    {
        var isSameCall = Kind == other.Kind && Name == other.Name && Form == other.Form;
        var isSameValue = Value.Sort == other.Value.Sort && Value.Argument == other.Value.Argument;
        return isSameCall && isSameValue && Style == other.Style && Marker == other.Marker;
    }

    public override int GetHashCode() => HashCode.Combine(Name, Text, Style?.Id, Marker?.Id);

    private static bool IsInSource(string text) => text.Length == 0 || ReferenceEquals(string.IsInterned(text), text);
}
