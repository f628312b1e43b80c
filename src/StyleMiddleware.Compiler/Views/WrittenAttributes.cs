using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Views;

/// <summary>An attribute, as a view has it.</summary>
/// <param name="Tag">Its start tag.</param>
/// <param name="Name">Its name, in lower case.</param>
/// <param name="Value">Its value, with any quotes.</param>
/// <param name="Start">Where that starts in the view.</param>
internal sealed record WrittenAttribute(WrittenTag Tag, string Name, string Value, int Start)
{
    /// <summary>Each text that the view spells out as its whole value.</summary>
    public IEnumerable<TextSpan> Texts
    {
        get
        {
            var quotes = Value[0] is '"' or '\'' ? 1 : 0;
            var inside = Value.Substring(quotes, Value.Length - (2 * quotes));
            return inside.Contains('@')
                ? WrittenAttributes.ChosenIn(inside, Start + quotes).Select(text => text.Place)
                : [new TextSpan(Start + quotes, inside.Length)];
        }
    }
}

/// <summary>Finds the attributes of <see cref="WrittenTags"/>.</summary>
internal static class WrittenAttributes
{
    private static readonly Regex Attribute = new(
        $@"(?<name>[\w:@.-]+)\s*=\s*(?<value>{WrittenTags.Value})",
        ViewFile.AnyCase
    );

    // Either arm of a conditional. Any other string may be one that is only compared.
    private static readonly Regex ChosenText = new("""(?<=[?:]\s*")[^"\n]*(?=")""", ViewFile.AnyCase);

    public static IEnumerable<WrittenAttribute> In(ViewFile view) =>
        from tag in WrittenTags.In(view)
        from attribute in Attribute.Matches(tag.Text).Cast<Match>()
        let value = attribute.Groups["value"]
        select new WrittenAttribute(
            tag,
            attribute.Groups["name"].Value.ToLowerInvariant(),
            value.Value,
            tag.Place.Start + value.Index
        );

    /// <summary>The strings between which an <c>@(…)</c> chooses.</summary>
    public static IEnumerable<(string Text, TextSpan Place)> ChosenIn(string code, int start) =>
        code is ['@', '(', .., ')']
            ? ChosenText
                .Matches(code)
                .Cast<Match>()
                .Select(text => (text.Value, new TextSpan(start + text.Index, text.Length)))
            : [];
}
