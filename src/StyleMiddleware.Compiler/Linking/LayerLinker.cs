using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Files;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Lets <c>@layer</c> statements decide the order of layers, whichever file or library stands first.</summary>
internal static class LayerLinker
{
    /// <summary>The statement to put before all global CSS, if one is needed.</summary>
    public static IEnumerable<GlobalRule> Link(
        IEnumerable<LibraryTable> libraries,
        IEnumerable<CssSource> globals,
        ErrorLog errors
    )
    {
        var order = new LayerOrder();
        foreach (var library in libraries)
        {
            order.Add([.. library.Table.Globals.SelectMany(MentionsIn)]);
        }

        foreach (var css in globals)
        {
            if (order.Add(LayerMentions.In(Parsed.Of(css).Nodes)) is { } conflict)
            {
                errors.Add(css.Report(Diagnostics.LayerConflict, conflict.Range, conflict.Message));
            }
        }

        return order.ToStatement() is { } statement ? [LeadingLayers.Rule(statement)] : [];
    }

    private static IEnumerable<LayerMention> MentionsIn(GlobalRule rule)
    {
        if (!rule.Css.Contains("layer"))
        {
            return [];
        }

        // Once compiled, a statement with one name may be one that only keeps the place of a file's block.
        var mentions = LayerMentions.In(FileParser.Parse(rule.Css.Replace(Placeholder.Root, "/")).Nodes);
        return mentions.Select(mention =>
            mention.Statement?.Prelude.Any(token => token.Is(',')) == true ? mention : mention with { Statement = null }
        );
    }
}
