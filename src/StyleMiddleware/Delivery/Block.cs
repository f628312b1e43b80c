using System.Text;
using Microsoft.Extensions.Caching.Memory;
using StyleMiddleware.Hosting;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Security;

namespace StyleMiddleware.Delivery;

/// <summary>The CSS that one response carries, in three parts by where each must stand.</summary>
/// <param name="Critical">The page's part of the sheet. It stands before the sheet's link.</param>
/// <param name="Ordered">Rules that the sheet lacks and whose place in it matters, with the rules that must follow them.</param>
/// <param name="Free">Rules that the sheet lacks and that can stand after everything: fused and dynamic classes.</param>
internal sealed record Block(InlineText Critical, InlineText Ordered, InlineText Free)
{
    public int CriticalBytes { get; } = Encoding.UTF8.GetByteCount(Critical.Text);

    /// <summary>The block for what was used. Dynamic rules that can stand last are left to the caller, so that the rest can be cached.</summary>
    public static Block For(Site site, SiteRoot root, UsedStyles used, Audience audience)
    {
        if (used.Dynamic.Exists(rule => !IsFree(rule)))
        {
            return Assemble(
                site,
                root,
                [.. used.Rules(withDynamic: true).Where(rule => !(rule.IsDynamic && IsFree(rule)))],
                used,
                audience
            );
        }

        var key = used.Probe.Set(audience, root.Url, used.Static);
        if (site.Cache.Get<Block>(key) is { } known)
        {
            return known;
        }

        var block = Assemble(site, root, used.Rules(withDynamic: false), used, audience);
        var keyBytes = used.Static.Sum(usage => 128 + (usage.Rules.Length * 32L));
        return site.Remember(
            key.Copy(),
            block,
            keyBytes + (2L * (block.Critical.Text.Length + block.Ordered.Text.Length + block.Free.Text.Length))
        );
    }

    public static bool IsFree(Rule rule) => rule.StandsAlone && !rule.Reaches;

    /// <summary>
    /// The rules that must be written so that <paramref name="isNew"/> rules can follow earlier CSS: those rules, and
    /// each later one of <paramref name="ordered"/> that would otherwise lose a tie it should win.
    /// </summary>
    public static List<Rule> WithFollowers(IEnumerable<Rule> ordered, Func<Rule, bool> isNew)
    {
        var result = new List<Rule>();
        var places = new Dictionary<string, List<Declaration>>();

        // Two atoms in the same place are never on one element, so only one of them needs remembering.
        bool Follows(Declaration later, string family) =>
            places.TryGetValue(family, out var earlier)
            && earlier.Exists(place =>
                place.CanTieWith(later) && (later.Selector.Reaches || !place.HasSamePlaceAs(later))
            );
        foreach (var rule in ordered)
        {
            if (
                !isNew(rule)
                && !rule.Declarations.Any(later =>
                    Follows(later, later.Property.Family)
                    || Follows(later, "all")
                    || (later.Property.IsAll && places.Keys.Any(family => Follows(later, family)))
                )
            )
            {
                continue;
            }

            result.Add(rule);
            foreach (var declaration in rule.Declarations)
            {
                var known = places.TryGetValue(declaration.Property.Family, out var list)
                    ? list
                    : places[declaration.Property.Family] = [];
                if (!known.Exists(declaration.HasSamePlaceAs))
                {
                    known.Add(declaration);
                }
            }
        }

        return result;
    }

    private static Block Assemble(Site site, SiteRoot root, List<Rule> rules, UsedStyles used, Audience audience)
    {
        var (catalog, writer) = (site.Catalog, site.Writer);
        var inSheet = rules.ToLookup(catalog.Contains);
        var free = inSheet[false].Where(IsFree).ToList();
        var placed = (audience == Audience.Fragment ? rules.Except(free) : inSheet[false].Except(free))
            .Select(rule => rule.Name)
            .ToHashSet();

        // A fragment joins a page that we cannot see, so any rule of the sheet may be in use there.
        var rivals =
            audience == Audience.Page
                ? rules.Except(free)
                : catalog.Rules.Concat(inSheet[false].Except(free)).Order(SheetOrder.Rules);
        var definitions = used.Definitions.ToLookup(definition =>
            audience != Audience.Fragment && catalog.Definitions.Any(known => known.Name == definition.Name)
        );
        var ordered = writer.Addition(
            placed.Count == 0 ? [] : WithFollowers(rivals, rule => placed.Contains(rule.Name)),
            definitions[false]
        );
        var last = writer.Print(free);
        var critical =
            audience == Audience.Page && site.Options.Delivery == StyleDelivery.Critical
                ? writer.Critical(inSheet[true], definitions[true], ordered + last)
                : "";
        return new Block(
            root.Inline(critical),
            root.Inline(writer.InLayer(ordered)),
            root.Inline(writer.InLayer(last))
        );
    }
}
