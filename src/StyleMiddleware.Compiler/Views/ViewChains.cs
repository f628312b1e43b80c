using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Finds the chains in the C# of a .cshtml or .razor file. Its text and comments hold none.</summary>
internal static class ViewChains
{
    private const RegexOptions Plain = RegexOptions.CultureInvariant;

    private static readonly Regex Sx = new(@"(?<![\w.])Sx\s*\.", Plain);

    // A component's parameter is C# even without an '@', which only its type would tell the parser.
    private static readonly Regex InParameter = new(@"Sx\.(?<=\s[A-Z]\w*=[""'](?:[^""'<>]*[^\w.""'<>])?Sx\.)", Plain);

    // Styles.Base.P(2) is a chain too. Such a name is followed up only where a style is expected.
    private static readonly Regex NamedRoot = new(@"(?<![\w.])[A-Z]\w*(?=(?:\.\w+){2}|\.\w+\()", Plain);

    public static bool MentionsSx(ViewFile file) => file.Source.Contains(StepTable.Start) && Sx.IsMatch(file.Source);

    public static EquatableArray<FoundChain> InView(ViewFile file, IntermediateNode document)
    {
        var styleNames = document
            .FindDescendantNodes<TagHelperPropertyIntermediateNode>()
            .Where(attribute => attribute.BoundAttribute.Name == RazorParser.StyleName)
            .SelectMany(attribute => NamedRootsIn(file, attribute));
        return Read(file, MentionsSx(file) ? SxIn(document).Concat(styleNames) : styleNames);
    }

    public static EquatableArray<FoundChain> InComponent(ViewFile file)
    {
        if (!MentionsSx(file))
        {
            return [];
        }

        var inParameters = InParameter.Matches(file.WithoutComments()).Cast<Match>().Select(match => match.Index);
        return Read(file, SxIn(ParsedView.Of(file).Tree).Concat(inParameters));
    }

    private static IEnumerable<int> SxIn(IntermediateNode document) =>
        from code in document.FindDescendantNodes<IntermediateToken>()
        where code.IsCSharp && code.Source is not null && code.Content.Contains(StepTable.Start)
        from token in SyntaxFactory.ParseTokens(code.Content)
        where token.Text == StepTable.Start
        select code.Source.GetValueOrDefault().AbsoluteIndex + token.SpanStart;

    private static IEnumerable<int> NamedRootsIn(ViewFile file, IntermediateNode attribute) =>
        attribute.Source is { } value
            ? NamedRoot
                .Matches(file.Source.Substring(value.AbsoluteIndex, value.Length))
                .Cast<Match>()
                .Select(match => value.AbsoluteIndex + match.Index)
            : [];

    private static EquatableArray<FoundChain> Read(ViewFile file, IEnumerable<int> starts)
    {
        var chains = new List<FoundChain>();
        var locals = new Lazy<Dictionary<string, string?>>(() => ViewConstants.DeclaredIn(file.Source));
        var whole = new CodeFile(file.Path, file.Text, Model: null)
        {
            TextOfLocal = name => locals.Value.TryGetValue(name, out var text) ? text : null,
        };
        var readUpTo = 0;
        foreach (var start in starts.OrderBy(start => start))
        {
            if (start < readUpTo || (start > 0 && file.Source[start - 1] == '.'))
            {
                continue;
            }

            readUpTo = EndOfChain(file.Source, start);
            var code = SyntaxFactory.ParseExpression(file.Source.Substring(start, readUpTo - start));
            if (!code.ContainsDiagnostics)
            {
                chains.AddRange(ChainReader.Read(code, whole with { Offset = start }));
            }
        }

        return [.. chains];
    }

    // C#'s parser would go on into the markup, and take '</p>' for an operator.
    private static int EndOfChain(string source, int start)
    {
        var end = start;
        var depth = 0;
        var previous = SyntaxKind.DotToken;
        foreach (var token in SyntaxFactory.ParseTokens(source, start, initialTokenPosition: start))
        {
            var kind = token.Kind();
            if (depth == 0 && !MayFollow(previous, kind))
            {
                break;
            }

            depth += kind == SyntaxKind.OpenParenToken ? 1 : 0;
            depth -= kind == SyntaxKind.CloseParenToken ? 1 : 0;
            end = depth == 0 && kind != SyntaxKind.DotToken ? token.Span.End : end;
            previous = kind;
        }

        return end;
    }

    private static bool MayFollow(SyntaxKind previous, SyntaxKind next) =>
        previous switch
        {
            SyntaxKind.DotToken => next == SyntaxKind.IdentifierToken,
            SyntaxKind.IdentifierToken => next is SyntaxKind.DotToken or SyntaxKind.OpenParenToken,
            _ => next == SyntaxKind.DotToken,
        };
}
