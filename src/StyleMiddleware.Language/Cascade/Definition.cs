namespace StyleMiddleware.Language.Cascade;

/// <summary>
/// CSS that stands at the top of the sheet under a hashed name: keyframes, or the rules of a view transition.
/// </summary>
/// <param name="Name">The name that values refer to it by.</param>
/// <param name="Css">Its rules.</param>
/// <param name="Needs">The definitions that its rules name, and those that theirs do.</param>
internal sealed record Definition(string Name, string Css, IReadOnlyList<Definition> Needs)
{
    public IEnumerable<Definition> WithNeeds => Needs.Append(this);

    /// <summary>Each name once.</summary>
    public static IReadOnlyList<Definition> Distinct(IEnumerable<Definition> definitions) =>
        [.. definitions.GroupBy(definition => definition.Name).Select(group => group.First())];
}
