using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Completion;

/// <summary>In the order in which they are listed.</summary>
internal enum SuggestionKind
{
    Parameter,
    Member,
    Keyword,
    Token,
    Property,

    /// <summary>A vendor's name, or a keyword that every property takes.</summary>
    Rare,
}

/// <param name="Text">What replaces the word at the caret.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Description">What it stands for.</param>
internal sealed record Suggestion(string Text, SuggestionKind Kind, string Description = "");

/// <summary>Lists what can be typed at a caret. The editor narrows the list by what has been typed.</summary>
internal sealed class Suggestions(CssContext context, ProjectNames names)
{
    private static readonly string[] UniversalKeywords = ["inherit", "initial", "unset", "revert", "revert-layer"];
    private static readonly string[] Conditions = ["@media", "@container", "@supports", "@layer", "@starting-style"];
    private static readonly string[] TopLevel = ["@custom-media", "@font-face", "@import", "@keyframes", "@property"];

    private readonly Caret caret = context.Caret;

    public IEnumerable<Suggestion> All() => caret.IsName || caret.Expected == Expected.Include ? Names() : Words();

    private static Suggestion Word(string text, SuggestionKind kind) =>
        new(text, text.TrimStart(':')[0] == '-' ? SuggestionKind.Rare : kind);

    private static IEnumerable<Suggestion> Within(string start, string end, IEnumerable<Suggestion> suggestions) =>
        suggestions.Select(suggestion => suggestion with { Text = start + suggestion.Text + end });

    private IEnumerable<Suggestion> Words() =>
        caret.Expected switch
        {
            Expected.Property => PropertyTable.Names.Select(name => Word(name, SuggestionKind.Property)),
            Expected.Value when caret.Property.Length > 0 => [.. Keywords(), .. Within("var(", ")", names.Tokens)],
            Expected.Variable => names.Tokens,
            Expected.Pseudo => GrammarTable.Pseudos.Select(name => Word(name, SuggestionKind.Keyword)),
            Expected.AtRule => AtRules().Select(name => Word(name, SuggestionKind.Keyword)),
            Expected.MediaQuery => Within("(", ")", names.Media(context.Text)),
            Expected.MediaFeature => names.Media(context.Text),
            _ => [],
        };

    private IEnumerable<Suggestion> Keywords() =>
        GrammarTable
            .KeywordsOf(GrammarTable.ForProperty(caret.Property))
            .Select(keyword => Word(keyword, SuggestionKind.Keyword))
            .Concat(UniversalKeywords.Select(keyword => Word(keyword, SuggestionKind.Rare)));

    private string[] AtRules() =>
        context.Holder switch
        {
            null => Conditions,
            { ContainingType: null } and not ITypeSymbol => [.. Conditions, .. TopLevel, "@include"],
            _ => [.. Conditions, "@include"],
        };

    private IEnumerable<Suggestion> Names()
    {
        if (context.Holder is not { } holder)
        {
            return [];
        }

        var parameters = ((holder as IMethodSymbol)?.Parameters ?? []).Select(parameter => new Suggestion(
            parameter.Name,
            SuggestionKind.Parameter,
            parameter.Type.ToDisplayString()
        ));
        var found = caret.Expected switch
        {
            Expected.Include => names.Members(holder, MemberKind.Style, MemberKind.Marker),
            Expected.Selector => names.Members(holder, MemberKind.Marker),
            Expected.Value when caret.Property.Length > 0 => parameters.Concat(names.Members(holder, MemberKind.Name)),
            Expected.Value or Expected.Variable or Expected.MediaFeature => parameters,
            _ => [],
        };
        return Within(caret.Word is ['$', '{', ..] ? "${" : "$", "", found);
    }
}
