using System.Collections.Concurrent;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Grammars;

/// <summary>What grammars.tsv says that CSS has. Each grammar is parsed when it is first needed.</summary>
internal static class GrammarTable
{
    private static readonly List<string[]> Rows = [.. EmbeddedTable.Read(typeof(GrammarTable), "grammars.tsv")];
    private static readonly Dictionary<string, string> Texts = Rows.Where(row => row.Length > 1)
        .ToDictionary(row => row[0], row => row[1]);
    private static readonly ConcurrentDictionary<string, Grammar> Parsed = new();

    /// <summary>The pseudo-classes and pseudo-elements, with their colons.</summary>
    public static HashSet<string> Pseudos { get; } = [.. Rows.Where(row => row.Length == 1).Select(row => row[0])];

    /// <summary>The names of all functions that some grammar has.</summary>
    public static HashSet<string> Functions { get; } =
    [.. Names.Where(IsFunction).Select(name => name.TrimEnd('(', ')').ToLowerInvariant()), "url"];

    public static IEnumerable<string> Names => Texts.Keys;

    public static bool IsFunction(string name) => name.EndsWith("()", StringComparison.Ordinal);

    /// <summary>
    /// The grammar of a <c>'property'</c>, a <c>type</c> or a <c>function()</c>; null if it is defined only in prose.
    /// </summary>
    public static Grammar? Find(string name) =>
        Texts.TryGetValue(name, out var text) ? Parsed.GetOrAdd(name, _ => GrammarParser.Parse(text)) : null;

    public static Grammar? ForProperty(string property) => Find($"'{property}'");

    /// <summary>The keywords that can stand anywhere in a value of this grammar, outside functions.</summary>
    public static IEnumerable<string> KeywordsOf(Grammar? grammar) => KeywordsOf(grammar, visited: []);

    private static IEnumerable<string> KeywordsOf(Grammar? grammar, HashSet<string> visited) =>
        grammar switch
        {
            Grammar.Keyword keyword => [keyword.Name],
            Grammar.Reference reference when visited.Add(reference.Name) => KeywordsOf(Find(reference.Name), visited),
            Grammar.Group group => group.Items.SelectMany(item => KeywordsOf(item, visited)),
            Grammar.Repeat repeat => KeywordsOf(repeat.Item, visited),
            _ => [],
        };
}
