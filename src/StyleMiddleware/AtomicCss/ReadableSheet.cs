using System.Text;
using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.AtomicCss;

/// <summary>The sheet for Development: one rule on each line, with the styles that use it.</summary>
internal sealed class ReadableSheet
{
    public const string MapFile = "site.css.map";
    public const string MapComment = $"\n/*# sourceMappingURL={MapFile} */\n";

    private const int MostNames = 5;

    public ReadableSheet(Catalog catalog, SheetWriter writer)
    {
        var originsByAtom = (
            from styles in catalog.Assemblies
            from member in styles.Table.Members
            from line in member.Source.Lines
            select (Atom: line.Key.Atom.Name, Origin: new Origin(styles, member, line.Value))
        ).ToLookup(entry => entry.Atom, entry => entry.Origin);

        var text = new StringBuilder("/* Styles */\n");
        foreach (var rule in catalog.Rules)
        {
            foreach (var declaration in rule.Declarations)
            {
                var origins = originsByAtom[declaration.Atom.Name];
                text.Append(RuleText.AsRule(declaration, rule.Name)).Append(Comment(origins)).Append('\n');
                LineOrigins.Add(origins.FirstOrDefault());
            }
        }

        var rules = text.ToString();
        Css = writer.Whole(rules, "\n");
        FirstRuleLine = Css.AsSpan(0, Css.LastIndexOf(rules, StringComparison.Ordinal)).Count('\n') + 1;
    }

    public string Css { get; }

    /// <summary>Counted from 0.</summary>
    public int FirstRuleLine { get; }

    /// <summary>For each line from <see cref="FirstRuleLine"/> on, where its declaration was first written.</summary>
    public List<Origin?> LineOrigins { get; } = [];

    private static string Comment(IEnumerable<Origin> origins)
    {
        var names = origins.Select(origin => TableValues.ShortName(origin.Member)).Distinct().ToList();
        var more = names.Count > MostNames ? ", …" : "";
        return names.Count == 0 ? "" : $" /* {string.Join(", ", names.Take(MostNames))}{more} */";
    }

    internal sealed record Origin(CompiledStyles Styles, Member Member, int Line);
}
