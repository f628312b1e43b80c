using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace StyleMiddleware.Chains.Interpolated;

/// <summary>
/// Builds the <c>$"…"</c> that a step is given, so that its numbers are those of CSS in any culture. Inside CSS quotes
/// the text is for people, and keeps the current culture.
/// </summary>
// It is no ref struct, since a hole may be dynamic or awaited.
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public struct InterpolatedValue
{
    private const int UsualHoleLength = 8;

    private readonly StringBuilder text;
    private char? openQuote;
    private StyleValue? given;

#pragma warning disable CS1591 // The compiler calls these.
    public InterpolatedValue(int literalLength, int formattedCount) =>
        text = new StringBuilder(literalLength + (formattedCount * UsualHoleLength));

    // This conversion makes StyleValue the better match for 'default', which would otherwise be ambiguous.
    public static implicit operator InterpolatedValue(StyleValue? value) => new(0, 0) { given = value };

    public void AppendLiteral(string value)
    {
        text.Append(value);
        for (var i = 0; i < value.Length; i++)
        {
            if (value[i] == '\\')
            {
                i++;
            }
            else if (value[i] is '"' or '\'' && (openQuote ?? value[i]) == value[i])
            {
                openQuote = openQuote is null ? value[i] : null;
            }
        }
    }

#pragma warning disable RS0026 // These are the overloads that C# expects of a handler.
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
        var culture = openQuote is null ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture;
        new StringBuilder.AppendInterpolatedStringHandler(0, 1, text, culture).AppendFormatted(
            value,
            alignment,
            format
        );
    }

    public void AppendFormatted(object? value, int alignment = 0, string? format = null) =>
        AppendFormatted<object?>(value, alignment, format);

    public void AppendFormatted(ReadOnlySpan<char> value, int alignment = 0, string? format = null) =>
        AppendFormatted<string>(value.ToString(), alignment, format);

    public void AppendFormatted(string? value, int alignment = 0, string? format = null) =>
        AppendFormatted<string?>(value, alignment, format);
#pragma warning restore RS0026, CS1591

    internal readonly StyleValue? ToValue() => given ?? StyleValue.From(text?.ToString());
}
