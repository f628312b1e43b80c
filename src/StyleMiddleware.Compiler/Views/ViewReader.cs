using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Reads the styles that a view writes and composes.</summary>
internal static class ViewReader
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.IgnoreCase;

    private static readonly Regex MayUseStyles = new(@"[\s""'](style-name|css)\s*=", Options);
    private static readonly Regex InComponent = new(
        @"\s(?<name>style-name)\s*=|<(?-i:[a-z])[\w-]*(?>\s+[@\w:-]+(?>=(?>""[^""]*""|'[^']*'|[^\s<>]+))?)*?\s+(?<name>css)=",
        Options
    );
    private static readonly Regex Comments = new(@"@\*(?s:.*?)\*@|<!--(?s:.*?)-->", Options);
    private static readonly Regex AddTagHelper = new(
        @"(?<![@\w])@addTagHelper\s+""?(\*|StyleMiddleware[\w.]*\*|[\w.]+\.StyleTagHelper)\s*,\s*StyleMiddleware(?![\w.])",
        RegexOptions.CultureInvariant
    );
    private static readonly Regex Escapes = new(@"@@|@\*(?s:.*?)\*@|&(#[0-9]+|#x[0-9a-f]+|[a-z][a-z0-9]*);", Options);

    // The generator and the analyzers are handed the same text objects, and parsing is the costly part of each.
    private static readonly ConditionalWeakTable<SourceText, View> Known = new();

    public static bool IsView(AdditionalText file) =>
        file.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase) || IsComponent(file.Path);

    public static View Read(AdditionalText file, CancellationToken cancellation)
    {
        var text = file.GetText(cancellation) ?? SourceText.From("");
        return Known.GetValue(text, _ => Read(file.Path, text)) is var view && view.Path == file.Path
            ? view
            : Read(file.Path, text);
    }

    private static bool IsComponent(string path) => path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase);

    private static View Read(string path, SourceText file)
    {
        var source = file.ToString();
        string Uncommented() => Comments.Replace(source, comment => new string(' ', comment.Length));
        FileSpan Place(int start, int length) => FileSpan.Of(path, file, new TextSpan(start, length));
        if (IsComponent(path))
        {
            // A component of the user's may have a 'css' parameter, so that attribute counts only on an HTML element.
            var uses = MayUseStyles.IsMatch(source)
                ? InComponent.Matches(Uncommented()).Cast<Match>().Select(match => match.Groups["name"])
                : [];
            return new View(
                path,
                [],
                [],
                null,
                false,
                [
                    .. uses.Select(name => new Finding(
                        Diagnostics.MissingTagHelper,
                        Place(name.Index, name.Length),
                        "Tag helpers do not run in Razor components. Declare a [Css] member and write class=\"@Styles.Name\" instead."
                    )),
                ]
            );
        }

        var (inline, compositions, findings) = (
            new List<StyleDeclaration>(),
            new List<Composition>(),
            new List<Finding>()
        );
        FileSpan? firstUse = null;
        foreach (var element in MayUseStyles.IsMatch(source) ? RazorParser.StyledElements(source) : [])
        {
            (string? Code, string? Css) found = default;
            foreach (var attribute in element.Children.OfType<TagHelperPropertyIntermediateNode>())
            {
                if (attribute.Source is not { } value)
                {
                    continue;
                }

                var name = source.LastIndexOf(
                    attribute.AttributeName,
                    value.AbsoluteIndex,
                    StringComparison.OrdinalIgnoreCase
                );
                firstUse ??= name < 0 ? null : Place(name, attribute.AttributeName.Length);
                if (
                    name >= 0
                    && element.TagName.ToLowerInvariant()
                        is "partial"
                            or "cache"
                            or "distributed-cache"
                            or "environment"
                            or "component"
                )
                {
                    findings.Add(
                        new Finding(
                            Diagnostics.Misplaced,
                            Place(name, attribute.AttributeName.Length),
                            $"<{element.TagName}> writes no element of its own, so it cannot be styled. Put the style on an element inside or around it."
                        )
                    );
                }

                var tokens = attribute.FindDescendantNodes<IntermediateToken>();
                if (attribute.BoundAttribute.Name == RazorParser.StyleName)
                {
                    found.Code = string.Concat(tokens.Select(token => token.Content));
                    if (
                        found.Code.Contains(",")
                        && SyntaxFactory.ParseArgumentList($"({found.Code})")
                            is { Arguments.Count: > 1, ContainsDiagnostics: false }
                    )
                    {
                        findings.Add(
                            new Finding(
                                Diagnostics.Syntax,
                                Place(value.AbsoluteIndex, value.Length),
                                $"Several styles go in square brackets. Write [{found.Code}]."
                            )
                        );
                    }
                }
                else if (tokens.FirstOrDefault(token => token.IsCSharp) is { } code)
                {
                    var at = code.Source ?? value;
                    findings.Add(
                        new Finding(
                            Diagnostics.Misplaced,
                            Place(at.AbsoluteIndex, at.Length),
                            code.Content is "media" or "container" or "supports" or "include" or "layer" or "starting"
                                ? $"Razor reads '@{code.Content}' as C#. In a view, write '@@{code.Content}'."
                                : "A css attribute is compiled at build time, so it cannot hold a Razor expression. Pass the value to a [Css] method: style-name=\"@Styles.Name(value)\"."
                        )
                    );
                }
                else if (
                    ReadCss(path, file, source, WholeValue(source, value.AbsoluteIndex, value.Length)) is { } style
                )
                {
                    inline.Add(style);
                    found.Css = style.Name;
                }
            }

            if (found.Code is { } expression && (found.Css is not null || expression.Contains("[")))
            {
                compositions.Add(
                    new Composition(
                        "",
                        CompositionReader.Branches(SyntaxFactory.ParseExpression(expression)),
                        found.Css
                    )
                );
            }
        }

        return new View(
            path,
            [.. inline],
            [.. compositions.Distinct()],
            firstUse,
            source.Contains("@addTagHelper") && AddTagHelper.IsMatch(Uncommented()),
            [.. findings]
        );
    }

    // The parser's span can leave out an '@@' or a comment at either end of a quoted value.
    private static TextSpan WholeValue(string source, int start, int length)
    {
        var quote = start > 0 ? source.LastIndexOfAny(['"', '\'', '='], start - 1) : -1;
        return quote >= 0 && source[quote] != '=' && source.IndexOf(source[quote], start + length) is >= 0 and var end
            ? TextSpan.FromBounds(quote + 1, end)
            : new TextSpan(start, length);
    }

    private static StyleDeclaration? ReadCss(string path, SourceText file, string source, TextSpan span)
    {
        var written = source.Substring(span.Start, span.Length);
        var (builder, css, passed, copied) = (
            new CssSource.Builder(path, file),
            new StringBuilder(),
            new StringBuilder(),
            0
        );
        void CopyUpTo(int end)
        {
            for (; copied < end; copied++)
            {
                builder.Literal(css.Length, span.Start + copied);
                css.Append(written[copied]);
                passed.Append(written[copied]);
            }
        }

        // Razor takes its own escapes out before the tag helper sees the text, but leaves character references in.
        foreach (Match escape in Escapes.Matches(written))
        {
            CopyUpTo(escape.Index);
            var forRazor =
                escape.Value == "@@" ? "@"
                : escape.Value[0] == '@' ? ""
                : escape.Value;
            builder.Indirect(css.Length, new TextSpan(span.Start + escape.Index, escape.Length));
            css.Append(WebUtility.HtmlDecode(forRazor));
            passed.Append(forRazor);
            copied += escape.Length;
        }

        CopyUpTo(written.Length);
        return string.IsNullOrWhiteSpace(passed.ToString())
            ? null
            : new StyleDeclaration(
                DeclaredAs.Inline,
                "",
                passed.ToString(),
                false,
                builder.Build(css.ToString(), span),
                []
            );
    }
}
