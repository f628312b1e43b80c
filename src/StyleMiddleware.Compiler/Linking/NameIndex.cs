using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Finds members by name, much as C# would, but without needing a using directive.</summary>
internal sealed class NameIndex(IEnumerable<Entry> entries)
{
    private readonly ILookup<string, Entry> byLastName = entries.ToLookup(entry => DottedName.Last(entry.FullName));

    public IEnumerable<string> FullNames => byLastName.SelectMany(group => group).Select(entry => entry.FullName);

    /// <summary>
    /// The members that a name could mean in a type: the nearest enclosing one; else this project's; else those of its
    /// libraries.
    /// </summary>
    public List<Entry> Find(string name, string container)
    {
        var matches = byLastName[DottedName.Last(name)]
            .Where(entry => DottedName.EndsWith(entry.FullName, name))
            .ToList();
        for (var scope = container; scope.Length > 0; scope = DottedName.Parent(scope))
        {
            if (matches.Find(entry => entry.FullName == $"{scope}.{name}") is { } nearest)
            {
                return [nearest];
            }
        }

        // Inside a type, a bare name is a member of that type.
        if (container.Length > 0 && !name.Contains('.'))
        {
            return [];
        }

        if (matches.Find(entry => entry.FullName == name) is { } exact)
        {
            return [exact];
        }

        var own = matches.FindAll(entry => entry.IsOwn);
        return own.Count > 0 ? own : matches;
    }
}
