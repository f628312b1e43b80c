using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>A part of a grammar in CSS's value definition syntax.</summary>
internal abstract record Grammar
{
    private static readonly List<string[]> Rows = [.. EmbeddedTable.Read(typeof(Grammar), "grammars.tsv")];
    private static readonly Dictionary<string, string> Texts = Rows.Where(row => row.Length > 1)
        .ToDictionary(row => row[0], row => row[1]);
    private static readonly ConcurrentDictionary<string, Grammar> Parsed = new();
    private static readonly Regex Pieces = new(
        @"<[^<>]*(?:<[^<>]*>[^<>]*)*>|'.'|[\w-]+\(?|\{\d+(?:,\d*)?\}|&&|\|\||\S",
        RegexOptions.CultureInvariant
    );
    private static readonly string[] Combinators = ["|", "||", "&&"];

    /// <summary>The pseudo-classes and pseudo-elements, with their colons.</summary>
    public static HashSet<string> Pseudos { get; } = [.. Rows.Where(row => row.Length == 1).Select(row => row[0])];

    /// <summary>The names of all functions that some grammar has.</summary>
    public static HashSet<string> Functions { get; } =
    [
        .. Texts
            .Keys.Where(key => key.EndsWith("()", StringComparison.Ordinal))
            .Select(key => key.Substring(0, key.Length - 2).ToLowerInvariant()),
        "url",
    ];

    public static IEnumerable<string> Names => Texts.Keys;

    /// <summary>The grammar of a <c>'property'</c>, a <c>type</c> or a <c>function()</c>; null if it is defined only in prose.</summary>
    public static Grammar? Find(string name) =>
        Texts.TryGetValue(name, out var text)
            ? Parsed.GetOrAdd(name, _ =>
                Combination(new Queue<string>(Pieces.Matches(text).Cast<Match>().Select(match => match.Value)), 0)
            )
            : null;

    /// <summary>The keywords that can stand anywhere in a value of this grammar, outside functions.</summary>
    public IEnumerable<string> Keywords(HashSet<string> visited) =>
        this switch
        {
            Keyword keyword => [keyword.Name],
            Reference reference when visited.Add(reference.Name) => Find(reference.Name)?.Keywords(visited) ?? [],
            Group group => group.Items.SelectMany(item => item.Keywords(visited)),
            Repeat repeat => repeat.Item.Keywords(visited),
            _ => [],
        };

    private static Grammar Combination(Queue<string> pieces, int level)
    {
        var items = new List<Grammar>();
        if (level == Combinators.Length)
        {
            while (pieces.Count > 0 && pieces.Peek() is not ("|" or "||" or "&&" or "]" or ")" or "']'"))
            {
                items.Add(WithMultipliers(Term(pieces), pieces));
            }

            return items.Count == 1 ? items[0] : new Group("", items);
        }

        do
        {
            items.Add(Combination(pieces, level + 1));
        } while (Take(pieces, Combinators[level]));
        return items.Count == 1 ? items[0] : new Group(Combinators[level], items);
    }

    private static bool Take(Queue<string> pieces, string piece) =>
        pieces.Count > 0 && pieces.Peek() == piece && pieces.Dequeue() is not null;

    private static Grammar Term(Queue<string> pieces)
    {
        var piece = pieces.Dequeue();
        if (piece is "[" or "'['" || piece.EndsWith("(", StringComparison.Ordinal))
        {
            var inner = Combination(pieces, 0);
            _ = Take(pieces, "]") || Take(pieces, ")") || Take(pieces, "']'");
            return piece == "[" ? inner : new Block(piece.Trim('\'').ToLowerInvariant(), inner);
        }

        return piece[0] == '<' && piece.Length > 2
                ? new Reference(
                    piece.Split('<', '>', ' ', '[')[1],
                    NotNegative: piece.Contains("[0") || piece.Contains("[1")
                )
            : char.IsLetter(piece.TrimStart('-').FirstOrDefault()) ? new Keyword(piece.ToLowerInvariant())
            : new Literal(piece.Trim('\''));
    }

    private static Grammar WithMultipliers(Grammar item, Queue<string> pieces)
    {
        (int, int)? Range()
        {
            if (pieces.Count == 0 || pieces.Peek() is not { Length: > 1 } piece || piece[0] != '{')
            {
                return null;
            }

            var bounds = pieces
                .Dequeue()
                .Trim('{', '}')
                .Split(',')
                .Select(bound => bound.Length == 0 ? int.MaxValue : int.Parse(bound, CultureInfo.InvariantCulture))
                .ToList();
            return (bounds[0], bounds[bounds.Count - 1]);
        }

        while (true)
        {
            var isList = Take(pieces, "#");
            var range = Range()
                ?? (
                    isList || Take(pieces, "+") ? (1, int.MaxValue)
                    : Take(pieces, "*") ? (0, int.MaxValue)
                    : Take(pieces, "?") ? (0, 1)
                    : Take(pieces, "!") ? (1, 1)
                    : null
                );
            if (range is not var (least, most))
            {
                return item;
            }

            item = new Repeat(item, least, most, isList);
        }
    }

    internal sealed record Keyword(string Name) : Grammar;

    internal sealed record Literal(string Text) : Grammar;

    internal sealed record Reference(string Name, bool NotNegative) : Grammar;

    /// <summary>A function or a pair of brackets; <paramref name="Opener"/> is <c>rgb(</c>, <c>(</c> or <c>[</c>.</summary>
    internal sealed record Block(string Opener, Grammar Inner) : Grammar;

    /// <summary>Items joined by <c>|</c>, <c>||</c> or <c>&amp;&amp;</c>, or by nothing for a sequence.</summary>
    internal sealed record Group(string Combinator, IReadOnlyList<Grammar> Items) : Grammar;

    internal sealed record Repeat(Grammar Item, int Least, int Most, bool IsList) : Grammar;
}
