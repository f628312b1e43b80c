using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Options;
using Microsoft.CodeAnalysis.Tags;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Completion;

/// <summary>Completes CSS in attributes and chains. Roslyn finds it among a project's analyzers.</summary>
[ExportCompletionProvider(nameof(CssCompletionProvider), LanguageNames.CSharp)]
internal sealed class CssCompletionProvider : CompletionProvider
{
    private const string DescriptionKey = "Description";

    // C# ends a word at '-', '.' and ':', and would take the selected item there.
    private static readonly CompletionItemRules Rules = CompletionItemRules.Create(
        filterCharacterRules: [CharacterSetModificationRule.Create(CharacterSetModificationKind.Add, '-', '.')],
        commitCharacterRules: [CharacterSetModificationRule.Create(CharacterSetModificationKind.Replace)]
    );

    public override bool ShouldTriggerCompletion(
        SourceText text,
        int caretPosition,
        CompletionTrigger trigger,
        OptionSet options
    ) =>
        trigger.Kind != CompletionTriggerKind.Insertion
        || char.IsLetter(trigger.Character)
        || trigger.Character is '$' or '@' or '(' or ':' or '-' or '.';

    public override async Task ProvideCompletionsAsync(CompletionContext context)
    {
        var document = context.Document;
        var cancellation = context.CancellationToken;
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        if (root is null || CssString.At(root, context.Position) is not { } text)
        {
            return;
        }

        var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        if (model is null || CssContext.Of(text, model, cancellation) is not { } css)
        {
            return;
        }

        var names = new ProjectNames(model.Compilation, document.Project.AnalyzerOptions.AdditionalFiles);

        // Some editors replace only what C# calls a word: the 'co' of 'background-co'. So all before that stays.
        var word = css.Caret.Word;
        var replaced = word.Reverse().TakeWhile(c => char.IsLetterOrDigit(c) || c == '_').Count();
        var kept = word.Substring(0, word.Length - replaced);
        var fitting = new Suggestions(css, names).All().Where(suggestion => Continues(suggestion, kept));
        context.CompletionListSpan = new TextSpan(context.Position - replaced, replaced);
        context.AddItems(fitting.Select(suggestion => ItemFor(suggestion, kept)));
    }

    public override Task<CompletionDescription?> GetDescriptionAsync(
        Document document,
        CompletionItem item,
        CancellationToken cancellationToken
    ) => Task.FromResult<CompletionDescription?>(CompletionDescription.FromText(item.Properties[DescriptionKey]));

    private static bool Continues(Suggestion suggestion, string kept) =>
        suggestion.Text.Length > kept.Length && suggestion.Text.StartsWith(kept, StringComparison.OrdinalIgnoreCase);

    private static CompletionItem ItemFor(Suggestion suggestion, string kept) =>
        CompletionItem.Create(
            suggestion.Text.Substring(kept.Length),
            sortText: $"{(int)suggestion.Kind}{suggestion.Text}",
            properties: ImmutableDictionary<string, string>.Empty.Add(DescriptionKey, suggestion.Description),
            tags: [TagOf(suggestion.Kind)],
            rules: Rules,
            displayTextPrefix: kept
        );

    private static string TagOf(SuggestionKind kind) =>
        kind switch
        {
            SuggestionKind.Parameter => WellKnownTags.Parameter,
            SuggestionKind.Member => WellKnownTags.Field,
            SuggestionKind.Token => WellKnownTags.Constant,
            SuggestionKind.Property => WellKnownTags.Property,
            _ => WellKnownTags.Keyword,
        };
}
