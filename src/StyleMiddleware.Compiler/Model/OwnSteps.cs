namespace StyleMiddleware.Compiler.Model;

/// <summary>
/// The extensions that a project and its libraries have written, which keep their meaning beside ours.
/// </summary>
/// <param name="Names">The names of those that extend a chain, or a string as our shorthands for tokens do.</param>
/// <param name="OverloadForText">Whether one has the name of a property's step, and takes a string.</param>
internal sealed record OwnSteps(EquatableArray<string> Names, bool OverloadForText)
{
    public static OwnSteps None { get; } = new([], OverloadForText: false);

    public bool Has(string name) => Names.Contains(name);
}
