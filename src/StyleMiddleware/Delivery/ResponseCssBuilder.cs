using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;

namespace StyleMiddleware.Delivery;

/// <summary>Assembles the block for what a response used, once for each list of styles.</summary>
internal sealed class ResponseCssBuilder(Catalog catalog, SheetWriter writer, SiteCache cache)
{
    /// <summary>Dynamic rules that can stand last are left to the caller, so that the rest can be cached.</summary>
    public ResponseCss For(UsedStyles used, Audience audience, SiteRoot root)
    {
        if (!used.Dynamic.TrueForAll(RulePlan.IsFree))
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
        return cache.Remember(key.Copy(), block, keyBytes + (4L * block.Length) + 4000);
    }

    /// <summary>
    /// What a script adds to a page: the ordered rules, even if there are none, then each piece that can stand last.
    /// </summary>
    public List<string> Pieces(UsedStyles used, Audience audience, SiteRoot root)
    {
        var block = For(used, audience, root);
        var dynamic = used
            .Dynamic.Where(RulePlan.IsFree)
            .Select(rule => root.Resolve(writer.InLayer(writer.Print([rule]))));
        List<string> pieces = [block.Ordered.Text, .. dynamic.Prepend(block.Free.Text).Where(css => css.Length > 0)];
        var tokens = audience.HasFlag(Audience.HasSheet) ? "" : writer.TokensFor(pieces);
        return tokens.Length == 0 ? pieces : [.. pieces, root.Resolve(writer.InLayer(tokens))];
    }

    private ResponseCss Assemble(UsedStyles used, Audience audience, SiteRoot root)
    {
        var plan = RulePlan.For(used.Rules, [], catalog.RulesByName, audience);
        var reachesSheet = (audience & (Audience.HasSheet | Audience.TakesCopies)) != 0;
        var isDefinedInSheet = used.Definitions.ToLookup(definition => reachesSheet && catalog.Contains(definition));

        var ordered = writer.Addition(plan.Ordered, isDefinedInSheet[false]);
        var free = writer.Print(plan.Free.Where(rule => !rule.IsDynamic));
        var hasCopies = audience.HasFlag(Audience.TakesCopies);
        var critical = hasCopies ? writer.Critical(plan.Copies, isDefinedInSheet[true], ordered + free) : "";
        return new ResponseCss(
            root.Inline(critical),
            root.Inline(writer.InLayer(ordered)),
            root.Inline(writer.InLayer(free))
        );
    }
}
