using System.Globalization;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Compiler.Grammars;

/// <summary>Parses CSS's value definition syntax.</summary>
internal sealed class GrammarParser(Queue<string> pieces)
{
    private const int Unbounded = int.MaxValue;

    private static readonly Regex Piece = new(
        @"<[^<>]*(?:<[^<>]*>[^<>]*)*>|'.'|[\w-]+\(?|\{\d+(?:,\d*)?\}|&&|\|\||\S",
        RegexOptions.CultureInvariant
    );

    // In the order of Combinator.
    private static readonly string[] Signs = ["|", "||", "&&"];
    private static readonly string[] Closers = ["]", ")", "']'"];

    private string? Next => pieces.Count > 0 ? pieces.Peek() : null;

    public static Grammar Parse(string text)
    {
        var pieces = Piece.Matches(text).Cast<Match>().Select(match => match.Value);
        return new GrammarParser(new Queue<string>(pieces)).ReadGroup(Combinator.OneOf);
    }

    private static Grammar Join(Combinator combinator, List<Grammar> items) =>
        items.Count == 1 ? items[0] : new Grammar.Group(combinator, items);

    private static int ParseBound(string bound) =>
        bound.Length == 0 ? Unbounded : int.Parse(bound, CultureInfo.InvariantCulture);

    private bool Take(params string[] anyOf)
    {
        if (!anyOf.Contains(Next))
        {
            return false;
        }

        pieces.Dequeue();
        return true;
    }

    private Grammar ReadGroup(Combinator combinator)
    {
        if (combinator == Combinator.Sequence)
        {
            return ReadSequence();
        }

        var items = new List<Grammar>();
        do
        {
            items.Add(ReadGroup(combinator + 1));
        } while (Take(Signs[(int)combinator]));
        return Join(combinator, items);
    }

    private Grammar ReadSequence()
    {
        var items = new List<Grammar>();
        while (Next is { } next && !Signs.Contains(next) && !Closers.Contains(next))
        {
            items.Add(WithMultipliers(ReadTerm()));
        }

        return Join(Combinator.Sequence, items);
    }

    private Grammar ReadTerm()
    {
        var piece = pieces.Dequeue();
        if (piece is "[" or "'['" or [.., '('])
        {
            var inner = ReadGroup(Combinator.OneOf);
            Take(Closers);
            return piece == "[" ? inner : new Grammar.Block(piece.Trim('\'').ToLowerInvariant(), inner);
        }

        if (piece[0] == '<' && piece.Length > 2)
        {
            var name = piece.Split('<', '>', ' ', '[')[1];
            return new Grammar.Reference(name, NotNegative: piece.Contains("[0") || piece.Contains("[1"));
        }

        var isWord = char.IsLetter(piece.TrimStart('-').FirstOrDefault());
        return isWord ? new Grammar.Keyword(piece.ToLowerInvariant()) : new Grammar.Literal(piece.Trim('\''));
    }

    private Grammar WithMultipliers(Grammar item)
    {
        while (ReadMultiplier(item) is { } repeat)
        {
            item = repeat;
        }

        return item;
    }

    private Grammar.Repeat? ReadMultiplier(Grammar item)
    {
        var isList = Take("#");
        Grammar.Repeat Times(int least, int most) => new(item, least, most, isList);

        if (Next is ['{', _, ..])
        {
            var bounds = pieces.Dequeue().Trim('{', '}').Split(',');
            return Times(ParseBound(bounds[0]), ParseBound(bounds[^1]));
        }

        if (isList)
        {
            return Times(1, Unbounded);
        }

        var repeat = Next switch
        {
            "+" => Times(1, Unbounded),
            "*" => Times(0, Unbounded),
            "?" => Times(0, 1),
            "!" => Times(1, 1),
            _ => null,
        };
        if (repeat is not null)
        {
            pieces.Dequeue();
        }

        return repeat;
    }
}
