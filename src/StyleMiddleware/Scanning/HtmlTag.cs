using System.Buffers;
using System.Text;

namespace StyleMiddleware.Scanning;

/// <summary>Reads a tag and then each of its attributes, as the tokenizer of the HTML standard does.</summary>
internal ref struct HtmlTag
{
    private static readonly SearchValues<byte> EndsUnquoted = SearchValues.Create(" \t\n\r\f>"u8);

    private readonly ReadOnlySpan<byte> html;
    private int position;

    /// <param name="html">The page.</param>
    /// <param name="nameStart">Where the tag's name starts.</param>
    public HtmlTag(ReadOnlySpan<byte> html, int nameStart)
    {
        this.html = html;
        position = nameStart;
        SkipName(endsAtEquals: false);
        Name = html[nameStart..position];
    }

    public static ReadOnlySpan<byte> Spaces => " \t\n\r\f"u8;

    public ReadOnlySpan<byte> Name { get; }

    public ReadOnlySpan<byte> AttributeName { get; private set; }

    /// <summary>As written, without its quotes.</summary>
    public ReadOnlySpan<byte> AttributeValue { get; private set; }

    public Range AttributePlace { get; private set; }

    /// <summary>After the last attribute, this is where the tag has ended.</summary>
    public readonly int Position => position;

    /// <summary>False for a tag that the end of the markup has cut short.</summary>
    public bool IsClosed { get; private set; }

    public bool IsSelfClosed { get; private set; }

    public readonly bool Is(ReadOnlySpan<byte> name) =>
        Name.Length == name.Length && Ascii.EqualsIgnoreCase(Name, name);

    public readonly bool IsAt(ReadOnlySpan<byte> attribute) =>
        AttributeName.Length == attribute.Length && Ascii.EqualsIgnoreCase(AttributeName, attribute);

    public bool NextAttribute()
    {
        var previousEnd = position;
        while (position < html.Length && (IsSpace(html[position]) || html[position] == '/'))
        {
            position++;
        }

        if (position == html.Length || html[position] == '>')
        {
            IsClosed = position < html.Length;
            IsSelfClosed = IsClosed && position > previousEnd && html[position - 1] == '/';
            position = Math.Min(html.Length, position + 1);
            return false;
        }

        // Even '=' can be the first letter of a name.
        var start = position++;
        SkipName(endsAtEquals: true);
        AttributeName = html[start..position];
        AttributeValue = ReadValue();
        AttributePlace = start..position;
        return true;
    }

    public static bool IsSpace(byte letter) =>
        letter <= ' ' && letter is (byte)' ' or (byte)'\t' or (byte)'\n' or (byte)'\r' or (byte)'\f';

    private void SkipName(bool endsAtEquals)
    {
        for (; position < html.Length; position++)
        {
            var letter = html[position];
            if (
                letter <= '>'
                && (IsSpace(letter) || letter is (byte)'/' or (byte)'>' || (endsAtEquals && letter == '='))
            )
            {
                return;
            }
        }
    }

    private ReadOnlySpan<byte> ReadValue()
    {
        var equals = AfterSpaces(position);
        if (equals == html.Length || html[equals] != '=')
        {
            return [];
        }

        position = AfterSpaces(equals + 1);
        var rest = html[position..];
        var isQuoted = rest is [(byte)'"' or (byte)'\'', ..];
        var text = isQuoted ? rest[1..] : rest;
        var length = isQuoted ? text.IndexOf(rest[0]) : text.IndexOfAny(EndsUnquoted);
        position = length < 0 ? html.Length : position + length + (isQuoted ? 2 : 0);
        return length < 0 ? text : text[..length];
    }

    private readonly int AfterSpaces(int index)
    {
        while (index < html.Length && IsSpace(html[index]))
        {
            index++;
        }

        return index;
    }
}
