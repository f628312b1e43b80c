using StyleMiddleware.Compiler.Linting;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Finds members by name, much as C# would, but without needing a using directive.</summary>
internal sealed class NameIndex<T>(IEnumerable<(string FullName, bool IsOwn, T Item)> entries)
{
    private readonly ILookup<string, (string FullName, bool IsOwn, T Item)> byLastName = entries.ToLookup(entry =>
        LastName(entry.FullName)
    );

    /// <summary>The members that a name could mean in a type: the nearest enclosing one; else this project's; else its libraries'.</summary>
    public List<(string FullName, bool IsOwn, T Item)> Find(string name, string container)
    {
        var matches = byLastName[LastName(name)]
            .Where(entry => entry.FullName == name || entry.FullName.EndsWith("." + name, StringComparison.Ordinal))
            .ToList();
        for (var scope = container; scope.Length > 0; scope = scope.Substring(0, Math.Max(0, scope.LastIndexOf('.'))))
        {
            if (matches.FindIndex(entry => entry.FullName == $"{scope}.{name}") is >= 0 and var nearest)
            {
                return [matches[nearest]];
            }
        }

        // Inside a type, a bare name is a member of that type.
        return container.Length > 0 && !name.Contains('.') ? []
            : matches.FindAll(entry => entry.FullName == name) is { Count: > 0 } exact ? [exact[0]]
            : matches.Exists(entry => entry.IsOwn) ? matches.FindAll(entry => entry.IsOwn)
            : matches;
    }

    public T Require(Token reference, string container, IEnumerable<string> parameters)
    {
        var name = reference.Value;
        var matches = Find(name, container);
        if (matches.Select(match => match.FullName).Distinct().Count() == 1)
        {
            return matches[0].Item;
        }

        if (matches.Count > 0)
        {
            throw new ProblemException(
                ProblemKind.UnknownReference,
                reference.Range,
                $"'{reference.Text}' could mean {string.Join(" or ", matches.Select(match => match.FullName).Distinct())}. Write more of its full name."
            );
        }

        var all = byLastName.SelectMany(group => group).Select(entry => entry.FullName).ToList();
        var nearby = all.Where(other => container.Length == 0 || other == $"{container}.{LastName(other)}")
            .Select(LastName);
        var suggestion = Spelling.Closest(name, parameters.Concat(nearby).Concat(all.Select(WithType)))
            ?? all.Where(other => LastName(other) == name).Select(WithType).FirstOrDefault();
        var dot = name.IndexOf('.');
        var prefix = parameters.FirstOrDefault(parameter =>
            name.StartsWith(parameter, StringComparison.Ordinal) && BasicTypes.IsUnit(name.Substring(parameter.Length))
        );
        var replacement =
            prefix is not null ? $"${{{prefix}}}{name.Substring(prefix.Length)}"
            : suggestion is not null ? (reference.Text[1] == '{' ? $"${{{suggestion}}}" : "$" + suggestion)
            : dot > 0 && Find(name.Substring(0, dot), container).Count > 0
                ? $"${{{name.Substring(0, dot)}}}{name.Substring(dot)}"
            : null;
        throw new ProblemException(
            ProblemKind.UnknownReference,
            reference.Range,
            $"'{reference.Text}' is not a parameter, style, marker or name. {Spelling.Hint(replacement, "Declare it, or write '$Type.Name' for a public member of another type.")}",
            replacement
        );
    }

    private static string LastName(string name) => name.Substring(name.LastIndexOf('.') + 1);

    private static string WithType(string fullName) =>
        fullName.Substring(fullName.LastIndexOf('.', Math.Max(0, fullName.LastIndexOf('.') - 1)) + 1);
}
