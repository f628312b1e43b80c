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
    private static readonly Regex Word = new($"""(?>{WrittenTags.Code}|[^\s"'])+""", ViewFile.AnyCase);

    public static IEnumerable<PlainClassName> In(ViewFile view) =>
        from attribute in WrittenAttributes.In(view)
        where attribute.Name == "class"
        from place in NamesIn(attribute.Value, attribute.Start)
        select new PlainClassName(view.Text.ToString(place), place, attribute.Tag.Text);

    private static IEnumerable<TextSpan> NamesIn(string text, int start) =>
        Word.Matches(text)
            .Cast<Match>()
            .SelectMany(word =>
                word.Value.Contains('@')
                    ? InCode(word.Value, start + word.Index)
                    : [new TextSpan(start + word.Index, word.Length)]
            );

    private static IEnumerable<TextSpan> InCode(string code, int start) =>
        WrittenAttributes.ChosenIn(code, start).SelectMany(chosen => NamesIn(chosen.Text, chosen.Place.Start));
}
