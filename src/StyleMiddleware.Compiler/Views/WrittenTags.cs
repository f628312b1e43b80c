using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Views;

/// <summary>A start tag, as a view has it.</summary>
internal sealed record WrittenTag(string Name, TextSpan Place, string Text);

/// <summary>Finds start tags by their text alone, which is enough for a check that needs no C#.</summary>
internal static class WrittenTags
{
    /// <summary>A pattern for an <c>@</c> expression.</summary>
    public const string Code = $@"@(?>[\w.]+|{Brackets})+";

    /// <summary>A pattern for an attribute's value, with any quotes.</summary>
    public const string Value = $"""(?>"(?>{Code}|[^"])*"|'(?>{Code}|[^'])*'|(?>{Code}|[^\s"'<>])+)""";

    private const string Brackets = """\((?>"[^"\n]*"|[^()]|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)""";

    private static readonly Regex Tag = new(
        $@"<(?<name>[a-z][^\s<>/]*)(?>=\s*{Value}|{Code}|[^<>])*>?",
        ViewFile.AnyCase
    );

    public static IEnumerable<WrittenTag> In(ViewFile view) =>
        from tag in Tag.Matches(view.WithoutComments()).Cast<Match>()
        select new WrittenTag(tag.Groups["name"].Value, new TextSpan(tag.Index, tag.Length), tag.Value);
}
