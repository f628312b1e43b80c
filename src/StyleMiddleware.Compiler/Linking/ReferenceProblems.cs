using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Explains a <c>$reference</c> that does not name one member, and guesses what was meant.</summary>
internal static class ReferenceProblems
{
    public static ProblemException Ambiguous(Token reference, IEnumerable<string> meanings) =>
        new(
            ProblemKind.UnknownReference,
            reference.Range,
            $"'{reference.Text}' could mean {string.Join(" or ", meanings)}. Write more of its full name."
        );

    public static ProblemException Unknown(
        Token reference,
        string container,
        IReadOnlyList<Parameter> parameters,
        NameIndex names
    )
    {
        var parameterNames = parameters.Select(parameter => parameter.Name).ToList();
        var replacement = ParameterAndUnit(reference.Value, parameterNames)
            ?? Respelt(reference, container, parameterNames, names)
            ?? MemberAndClass(reference.Value, container, names);
        var hint = Spelling.Hint(replacement, "Declare it, or write '$Type.Name' for a public member of another type.");
        var message = $"'{reference.Text}' is not a parameter, style, marker or name. {hint}";
        return new ProblemException(ProblemKind.UnknownReference, reference.Range, message, replacement);
    }

    // $widthpx for ${width}px.
    private static string? ParameterAndUnit(string name, List<string> parameters)
    {
        var parameter = parameters.Find(candidate =>
            name.StartsWith(candidate, StringComparison.Ordinal) && Units.IsUnit(name.Substring(candidate.Length))
        );
        return parameter is null ? null : Braced(parameter) + name.Substring(parameter.Length);
    }

    // $Crad for $Card, or $Card for $Other.Card.
    private static string? Respelt(Token reference, string container, List<string> parameters, NameIndex names)
    {
        var all = names.FullNames.ToList();
        var nearby = all.Where(other => container.Length == 0 || DottedName.Parent(other) == container);
        var candidates = parameters.Concat(nearby.Select(DottedName.Last)).Concat(all.Select(DottedName.LastTwo));
        var elsewhere = all.Where(other => DottedName.Last(other) == reference.Value).Select(DottedName.LastTwo);
        var suggestion = Spelling.Closest(reference.Value, candidates) ?? elsewhere.FirstOrDefault();
        if (suggestion is null)
        {
            return null;
        }

        return reference.Text[1] == '{' ? Braced(suggestion) : "$" + suggestion;
    }

    // $Row.open for ${Row}.open.
    private static string? MemberAndClass(string name, string container, NameIndex names)
    {
        var dot = name.IndexOf('.');
        if (dot <= 0)
        {
            return null;
        }

        var member = name.Substring(0, dot);
        return names.Find(member, container).Count > 0 ? Braced(member) + name.Substring(dot) : null;
    }

    private static string Braced(string name) => "${" + name + "}";
}
