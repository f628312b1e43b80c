using Microsoft.Extensions.Caching.Memory;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>Assembles the block for what a response used, once for each list of styles.</summary>
internal sealed class ResponseCssBuilder(Catalog catalog, SheetWriter writer, SiteCache cache)
{
    /// <summary>Dynamic rules that can stand last are left to the caller, so that the rest can be cached.</summary>
    public ResponseCss For(UsedStyles used, Audience audience, SiteRoot root)
    {
        if (!used.Dynamic.TrueForAll(RulePlaces.IsFree))
        {
            return Assemble(used, audience, root);
        }

        var key = new ResponseCssKey(audience, root.Url, used.Static);
        if (cache.Get<ResponseCss>(key) is { } known)
        {
            return known;
        }

        var block = Assemble(used, audience, root);
        var keyBytes = used.Static.Sum(required => 128 + (required.Rules.Length * 32L));
        return cache.Remember(key.Copy(), block, keyBytes + (2L * block.Length));
    }

    /// <summary>
    /// What a script adds to a page: the ordered rules, even if there are none, then each piece that can stand last.
    /// </summary>
    public List<string> Pieces(UsedStyles used, Audience audience, SiteRoot root)
    {
        var block = For(used, audience, root);
        var dynamic = used
            .Dynamic.Where(RulePlaces.IsFree)
            .Select(rule => root.Resolve(writer.InLayer(writer.Print([rule]))));
        return [block.Ordered.Text, .. dynamic.Prepend(block.Free.Text).Where(css => css.Length > 0)];
    }

    private ResponseCss Assemble(UsedStyles used, Audience audience, SiteRoot root)
    {
        var rules = new RuleSet(used.StaticRules.Concat(used.Dynamic.Where(rule => !rule.IsFree()))).InSheetOrder();
        var isFree = rules.ToLookup(rule => rule.IsFree() && !catalog.Contains(rule));
        var hasSheet = audience != Audience.Fragment;
        var isDefinedInSheet = used.Definitions.ToLookup(definition => hasSheet && catalog.Contains(definition));

        var ordered = writer.Addition(Ordered([.. isFree[false]], audience), isDefinedInSheet[false]);
        var free = writer.Print(isFree[true]);
        var critical =
            audience == Audience.CriticalPage
                ? writer.Critical(rules.Where(catalog.Contains), isDefinedInSheet[true], ordered + free)
                : "";
        return new ResponseCss(
            root.Inline(critical),
            root.Inline(writer.InLayer(ordered)),
            root.Inline(writer.InLayer(free))
        );
    }

    private List<Rule> Ordered(List<Rule> rules, Audience audience)
    {
        var outsideSheet = rules.FindAll(rule => !catalog.Contains(rule));
        var missing = (audience == Audience.Fragment ? rules : outsideSheet).Select(rule => rule.Name).ToHashSet();
        if (missing.Count == 0)
        {
            return [];
        }

        // A fragment joins a page that we cannot see, so any rule of the sheet may be in use there.
        var isPage = audience is Audience.CriticalPage or Audience.Page;
        var rivals = isPage ? rules : [.. catalog.Rules.Concat(outsideSheet).Order(SheetOrder.Rules)];
        return AddedRules.WithFollowers(rivals, rule => missing.Contains(rule.Name));
    }
}
