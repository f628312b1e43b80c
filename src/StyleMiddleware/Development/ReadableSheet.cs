using System.Text;
using System.Text.Json.Nodes;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Development;

/// <summary>The sheet for Development: one rule on each line with the styles that use it, and a source map.</summary>
internal sealed class ReadableSheet
{
    public const string MapFile = "site.css.map";

    private const string Base64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private readonly List<Origin?> lines = [];
    private readonly int firstRuleLine;
    private readonly List<(string Assembly, Member Member)> members;

    public ReadableSheet(Catalog catalog, SheetWriter writer)
    {
        members =
        [
            .. catalog.Assemblies.SelectMany(
                styles => styles.Table.Members,
                (styles, member) => (styles.Assembly.GetName().Name ?? "", member)
            ),
        ];
        var origins = members
            .SelectMany(
                entry => entry.Member.Source.Lines,
                (entry, line) => (line.Key.Atom.Name, Origin: new Origin(entry.Assembly, entry.Member, line.Value))
            )
            .ToLookup(entry => entry.Name, entry => entry.Origin);
        var rules = new StringBuilder("/* Styles */\n");
        foreach (var rule in catalog.Rules)
        {
            foreach (var declaration in rule.Declarations)
            {
                var users = origins[declaration.Atom.Name];
                var names = users.Select(origin => CompiledStyles.ShortName(origin.Member)).Distinct().ToList();
                var selector = declaration.Selector.Text.Replace(Language.Placeholder.Self, "." + rule.Name);
                rules
                    .AppendJoin("", declaration.Conditions.Select(condition => condition.Text + " { "))
                    .Append(selector)
                    .Append(" { ")
                    .AppendJoin(' ', StyleText.Properties(declaration))
                    .Append(" }")
                    .Insert(rules.Length, " }", declaration.Conditions.Count)
                    .Append(
                        names.Count == 0
                            ? "\n"
                            : $" /* {string.Join(", ", names.Take(5))}{(names.Count > 5 ? ", …" : "")} */\n"
                    );
                lines.Add(users.FirstOrDefault());
            }
        }

        Css = writer.Whole(rules.ToString(), "\n");
        firstRuleLine = Css.AsSpan(0, Css.LastIndexOf(rules.ToString(), StringComparison.Ordinal)).Count('\n') + 1;
    }

    public string Css { get; }

    public string MapComment { get; } = $"\n/*# sourceMappingURL={MapFile} */\n";

    /// <summary>A version 3 source map from each rule's line to the line where its declaration was first written.</summary>
    public string SourceMap(string appName, string contentRoot)
    {
        var files = members
            .Where(entry => entry.Member.Source.File.Length > 0)
            .GroupBy(entry => (entry.Assembly, entry.Member.Source.File), entry => entry.Member.Source)
            .ToList();
        var numbers = files.Index().ToDictionary(file => file.Item.Key, file => file.Index);
        var mappings = new StringBuilder().Append(';', firstRuleLine);
        var (lastFile, lastLine) = (0, 0);
        foreach (var origin in lines)
        {
            if (origin is not null && numbers.TryGetValue((origin.Assembly, origin.Member.Source.File), out var file))
            {
                mappings.Append('A').Append(Vlq(file - lastFile)).Append(Vlq(origin.Line - 1 - lastLine)).Append('A');
                (lastFile, lastLine) = (file, origin.Line - 1);
            }

            mappings.Append(';');
        }

        return new JsonObject
        {
            ["version"] = 3,
            ["sources"] = new JsonArray([
                .. files.Select(file => JsonValue.Create($"{file.Key.Assembly}/{file.Key.File}")),
            ]),
            ["sourcesContent"] = new JsonArray([
                .. files.Select(file =>
                    JsonValue.Create(
                        Path.Combine(contentRoot, file.Key.File) is var path
                        && file.Key.Assembly == appName
                        && File.Exists(path)
                            ? File.ReadAllText(path)
                            : Reconstruct(file)
                    )
                ),
            ]),
            ["names"] = new JsonArray(),
            ["mappings"] = mappings.ToString(),
        }.ToJsonString();
    }

    // A library's source is not at hand, but its styles are, and they can stand on their true lines.
    private static string Reconstruct(IEnumerable<MemberSource> sources)
    {
        var text = new List<string>();
        foreach (var source in sources.OrderBy(source => source.Line))
        {
            text.AddRange(Enumerable.Repeat("", Math.Max(0, source.Line - 1 - text.Count)));
            text.AddRange(source.Text.ReplaceLineEndings("\n").Split('\n'));
        }

        return string.Join('\n', text);
    }

    private static string Vlq(int number)
    {
        var digits = "";
        var rest = number < 0 ? (-number << 1) | 1 : number << 1;
        do
        {
            digits += Base64[(rest & 31) | (rest > 31 ? 32 : 0)];
        } while ((rest >>= 5) > 0);
        return digits;
    }

    private sealed record Origin(string Assembly, Member Member, int Line);
}
