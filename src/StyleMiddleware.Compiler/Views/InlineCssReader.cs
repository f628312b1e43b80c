using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Turns the text of one <c>css</c> attribute into CSS.</summary>
internal sealed class InlineCssReader(ViewFile file, TextSpan value)
{
    private static readonly Regex Escapes = new(
        @"@@|@\*(?s:.*?)\*@|&(#[0-9]+|#x[0-9a-f]+|[a-z][a-z0-9]*);",
        ViewFile.AnyCase
    );

    private readonly CssSourceBuilder places = new(file.Path, file.Text);
    private readonly StringBuilder css = new();

    // What the tag helper will be given: Razor takes its own escapes out, but leaves character references in.
    private readonly StringBuilder passed = new();
    private int position = value.Start;

    /// <summary>Null if the attribute is empty.</summary>
    public static StyleDeclaration? Read(ViewFile file, TextSpan parsed) =>
        new InlineCssReader(file, WholeValue(file.Source, parsed)).Read();

    // The parser's span can leave out an '@@' or a comment at either end of a quoted value.
    private static TextSpan WholeValue(string source, TextSpan parsed)
    {
        var opening = parsed.Start > 0 ? source.LastIndexOfAny(['"', '\'', '='], parsed.Start - 1) : -1;
        if (opening < 0 || source[opening] == '=')
        {
            return parsed;
        }

        var closing = source.IndexOf(source[opening], parsed.End);
        return closing < 0 ? parsed : TextSpan.FromBounds(opening + 1, closing);
    }

    private StyleDeclaration? Read()
    {
        foreach (Match escape in Escapes.Matches(file.Source.Substring(value.Start, value.Length)))
        {
            CopyUpTo(value.Start + escape.Index);
            CopyEscape(escape.Value);
        }

        CopyUpTo(value.End);
        var name = passed.ToString();
        if (string.IsNullOrWhiteSpace(name))
        {
            return null;
        }

        var source = places.Build(css.ToString(), value);
        return new StyleDeclaration(DeclaredAs.Inline, Container: "", name, IsShared: false, source, Parameters: []);
    }

    private void CopyUpTo(int end)
    {
        for (; position < end; position++)
        {
            places.Literal(css.Length, position);
            css.Append(file.Source[position]);
            passed.Append(file.Source[position]);
        }
    }

    private void CopyEscape(string escape)
    {
        var afterRazor = escape switch
        {
            "@@" => "@",
            ['@', '*', ..] => "",
            _ => escape,
        };
        places.Indirect(css.Length, new TextSpan(position, escape.Length));
        css.Append(WebUtility.HtmlDecode(afterRazor));
        passed.Append(afterRazor);
        position += escape.Length;
    }
}
