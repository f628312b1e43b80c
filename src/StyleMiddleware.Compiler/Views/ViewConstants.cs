using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Finds the constant strings that chains in views name, since no name in a view is bound yet.</summary>
internal static class ViewConstants
{
    private static readonly Regex Declaration = new(
        @"\bconst\s+string\s+(?<name>\w+)\s*=\s*",
        RegexOptions.CultureInvariant
    );

    /// <summary>Those that a view declares itself, once and with one literal.</summary>
    public static Dictionary<string, string?> DeclaredIn(string source) =>
        Declaration
            .Matches(source)
            .Cast<Match>()
            .GroupBy(match => match.Groups["name"].Value, match => LiteralAt(source, match.Index + match.Length))
            .ToDictionary(texts => texts.Key, texts => texts.ToList() is [var only] ? only : null);

    /// <summary>Those of the project's C# and of its libraries.</summary>
    public static EquatableArray<NamedConstant> NamedIn(IEnumerable<View> views, Compilation compilation)
    {
        var names = views
            .SelectMany(view => view.Chains)
            .SelectMany(found => found.Chain.WithInner())
            .SelectMany(NamesIn)
            .Distinct();
        return
        [
            .. from name in names
            let text = SymbolSearch.TextOfConstant(compilation, name)
            where text is not null
            select new NamedConstant(name, text),
        ];
    }

    private static string? LiteralAt(string source, int start) =>
        SyntaxFactory.ParseTokens(source, start).Take(2).ToList() is [{ Value: string text } first, { Text: ";" }]
        && !first.IsKind(SyntaxKind.IdentifierToken)
            ? text
            : null;

    private static IEnumerable<string> NamesIn(Term term) =>
        term switch
        {
            Term.Text text => NameMarks.NamesIn(text.Css),
            Term.Name { Varies: false } name => [name.Dotted],
            Term.Chain { AsName: { } name } => [name],
            _ => [],
        };
}
