using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>
/// Reads JSON as configuration does, with comments and trailing commas. No library for that is sure to be in the
/// compiler's process.
/// </summary>
internal sealed class JsonParser
{
    private static readonly Regex Number = new(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$");

    private readonly JsonFile file;
    private readonly string text;
    private int position;

    private JsonParser(JsonFile file)
    {
        this.file = file;
        text = file.Text.ToString();
    }

    private char Next => position < text.Length ? text[position] : '\0';

    /// <exception cref="JsonMistake">It is not JSON.</exception>
    public static Json Parse(JsonFile file)
    {
        var parser = new JsonParser(file);
        var value = parser.ReadValue(depth: 0);
        parser.SkipGap();
        return parser.position == parser.text.Length
            ? value
            : throw parser.Mistake("The JSON has ended. Remove what follows.");
    }

    private Json ReadValue(int depth)
    {
        SkipGap();
        if (Next is '{' or '[' && depth == Limits.Depth)
        {
            throw Mistake($"This is past the limit of {Limits.Depth} levels of nesting. Flatten it.");
        }

        var bracket = new TextSpan(position, 1);
        return Next switch
        {
            '{' => new(JsonKind.Object, "", file, bracket) { Members = ReadList('}', () => ReadMember(depth)) },
            '[' => new(JsonKind.Array, "", file, bracket) { Items = ReadList(']', () => ReadValue(depth + 1)) },
            '"' => ReadString(),
            _ => ReadWord(),
        };
    }

    private List<T> ReadList<T>(char end, Func<T> readItem)
    {
        var items = new List<T>();
        position++;
        while (!Takes(end))
        {
            items.Add(readItem());
            if (!Takes(',') && Next != end)
            {
                throw Mistake($"Expected ',' or '{end}' before this.");
            }
        }

        return items;
    }

    private JsonMember ReadMember(int depth)
    {
        var key = Next == '"' ? ReadString() : throw Mistake("Expected a name in straight double quotes, or '}'.");
        return Takes(':') ? new(key, ReadValue(depth + 1)) : throw Mistake("Expected ':' after the name.");
    }

    private Json ReadString()
    {
        var start = position++;
        var copied = position;
        StringBuilder? escaped = null;
        while (Next != '"')
        {
            if (Next is '\0' or '\r' or '\n')
            {
                position = start;
                throw Mistake("This string does not end on its line. Close it with '\"'.");
            }

            if (text[position++] == '\\')
            {
                (escaped ??= new()).Append(text, copied, position - 1 - copied).Append(ReadEscape());
                copied = position;
            }
        }

        var rest = text.Substring(copied, position++ - copied);
        return new(
            JsonKind.String,
            escaped?.Append(rest).ToString() ?? rest,
            file,
            TextSpan.FromBounds(start, position)
        );
    }

    private char ReadEscape()
    {
        if ("\"\\/bfnrt".IndexOf(Next) is >= 0 and var index)
        {
            position++;
            return "\"\\/\b\f\n\r\t"[index];
        }

        var digits = Next == 'u' && position + 5 <= text.Length ? text.Substring(position + 1, 4) : "";
        if (!ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
        {
            throw Mistake(@"JSON has no such escape. Write '\\' for a backslash.");
        }

        position += 5;
        return (char)code;
    }

    private Json ReadWord()
    {
        var start = position;
        while (char.IsLetterOrDigit(Next) || Next is '-' or '+' or '.')
        {
            position++;
        }

        var word = text.Substring(start, position - start);
        var span = TextSpan.FromBounds(start, position);
        var kind = word switch
        {
            "true" or "false" => JsonKind.Boolean,
            "null" => JsonKind.Null,
            _ when Number.IsMatch(word) => JsonKind.Number,
            _ => throw new JsonMistake(
                file.PlaceOf(span),
                "Expected a value, such as 0.5, or text in straight double quotes."
            ),
        };
        return new(kind, word, file, span);
    }

    private bool Takes(char wanted)
    {
        SkipGap();
        var isThere = Next == wanted;
        position += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipGap()
    {
        while (true)
        {
            if (char.IsWhiteSpace(Next) || Next == '\uFEFF')
            {
                position++;
            }
            else if (IsAt("//"))
            {
                var end = text.IndexOfAny(['\r', '\n'], position);
                position = end < 0 ? text.Length : end;
            }
            else if (IsAt("/*"))
            {
                var end = text.IndexOf("*/", position + 2, StringComparison.Ordinal);
                position = end < 0 ? throw Mistake("This comment does not end. Close it with '*/'.") : end + 2;
            }
            else
            {
                return;
            }
        }
    }

    private bool IsAt(string start) =>
        Next == start[0] && string.CompareOrdinal(text, position, start, 0, start.Length) == 0;

    private JsonMistake Mistake(string message) =>
        new(file.PlaceOf(new TextSpan(position, position < text.Length ? 1 : 0)), message);
}
