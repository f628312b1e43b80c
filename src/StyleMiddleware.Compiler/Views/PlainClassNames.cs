using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Views;

/// <summary>A name that a <c>class</c> attribute spells out.</summary>
/// <param name="Name">The name.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="Tag">The text of its start tag.</param>
internal sealed record PlainClassName(string Name, TextSpan Place, string Tag);

/// <summary>Finds the class names that a view or component writes as text.</summary>
internal static class PlainClassNames
{
    private static readonly Regex Attribute = new(
        $@"(?<name>[\w:@.-]+)\s*=\s*(?<value>{WrittenTags.Value})",
        ViewFile.AnyCase
    );
    private static readonly Regex Word = new($"""(?>{WrittenTags.Code}|[^\s"'])+""", ViewFile.AnyCase);

    // Either arm of a conditional. Any other string may be one that is only compared.
    private static readonly Regex ChosenText = new("""(?<=[?:]\s*")[^"\n]*(?=")""", ViewFile.AnyCase);

    public static IEnumerable<PlainClassName> In(ViewFile view) =>
        from tag in WrittenTags.In(view)
        from attribute in Attribute.Matches(tag.Text).Cast<Match>()
        where attribute.Groups["name"].Value.Equals("class", StringComparison.OrdinalIgnoreCase)
        let value = attribute.Groups["value"]
        from place in NamesIn(value.Value, tag.Place.Start + value.Index)
        select new PlainClassName(view.Text.ToString(place), place, tag.Text);

    private static IEnumerable<TextSpan> NamesIn(string text, int start) =>
        Word.Matches(text)
            .Cast<Match>()
            .SelectMany(word =>
                word.Value.Contains('@')
                    ? InCode(word.Value, start + word.Index)
                    : [new TextSpan(start + word.Index, word.Length)]
            );

    private static IEnumerable<TextSpan> InCode(string code, int start) =>
        code.StartsWith("@(", StringComparison.Ordinal) && code.EndsWith(")", StringComparison.Ordinal)
            ? ChosenText.Matches(code).Cast<Match>().SelectMany(text => NamesIn(text.Value, start + text.Index))
            : [];
}
