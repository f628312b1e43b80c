using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Hosting;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Development;

/// <summary>
/// A version 3 source map, from each line of the readable sheet to where its declaration was written.
/// </summary>
internal static class SourceMap
{
    private const string Base64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    public static string Json(Catalog catalog, ReadableSheet sheet, IHostEnvironment environment)
    {
        var files = (
            from styles in catalog.Assemblies
            from member in styles.Table.Members
            where member.Source.File.Length > 0
            group member.Source by new SourceFile(styles, member.Source.File)
        ).ToList();
        var numbers = files.Index().ToDictionary(file => file.Item.Key, file => file.Index);
        return JsonSerializer.Serialize(
            new
            {
                version = 3,
                sources = files.Select(file => $"{file.Key.Styles.AssemblyName}/{file.Key.Path}"),
                sourcesContent = files.Select(file =>
                    ReadFromApp(file.Key, environment) ?? Reconstruct(file.Key, file)
                ),
                names = Array.Empty<string>(),
                mappings = Mappings(sheet, numbers),
            }
        );
    }

    private static string Mappings(ReadableSheet sheet, Dictionary<SourceFile, int> numbers)
    {
        var mappings = new StringBuilder().Append(';', sheet.FirstRuleLine);
        var lastFile = 0;
        var lastLine = 1;
        foreach (var origin in sheet.LineOrigins)
        {
            if (origin is not null && numbers.TryGetValue(new(origin.Styles, origin.Member.Source.File), out var file))
            {
                // The first and last numbers are columns, and always 0.
                mappings.Append('A').Append(Vlq(file - lastFile)).Append(Vlq(origin.Line - lastLine)).Append('A');
                lastFile = file;
                lastLine = origin.Line;
            }

            mappings.Append(';');
        }

        return mappings.ToString();
    }

    private static string? ReadFromApp(SourceFile file, IHostEnvironment environment)
    {
        var path = Path.Combine(environment.ContentRootPath, file.Path);
        var isTheApp = file.Styles.AssemblyName == environment.ApplicationName;
        return isTheApp && File.Exists(path) ? File.ReadAllText(path) : null;
    }

    // A library's source is not at hand, but its styles are, and they can stand on their true lines.
    private static string Reconstruct(SourceFile file, IEnumerable<MemberSource> sources) =>
        file.Path.EndsWith(".css", StringComparison.OrdinalIgnoreCase) ? FromDeclarations(sources) : FromTexts(sources);

    // The rules of one class lie all over a CSS file.
    private static string FromDeclarations(IEnumerable<MemberSource> sources)
    {
        var byLine = sources
            .SelectMany(source => source.Lines)
            .ToLookup(
                line => line.Value,
                line => line.Key.Print(line.Key.Values).Replace(Placeholder.Root, "~/") + ";"
            );
        var lastLine = byLine.Select(line => line.Key).DefaultIfEmpty().Max();
        return string.Join(
            '\n',
            Enumerable.Range(1, lastLine).Select(line => string.Join(' ', byLine[line].Distinct()))
        );
    }

    private static string FromTexts(IEnumerable<MemberSource> sources)
    {
        var lines = new List<string>();
        foreach (var source in sources.OrderBy(source => source.Line))
        {
            lines.AddRange(Enumerable.Repeat("", Math.Max(0, source.Line - 1 - lines.Count)));
            lines.AddRange(source.Text.ReplaceLineEndings("\n").Split('\n'));
        }

        return string.Join('\n', lines);
    }

    // Five bits to a digit, lowest first, with the sign in the lowest bit and a sixth bit that says more follow.
    private static string Vlq(int number)
    {
        var digits = "";
        var rest = number < 0 ? (-number << 1) | 1 : number << 1;
        for (; rest > 31; rest >>= 5)
        {
            digits += Base64[(rest & 31) | 32];
        }

        return digits + Base64[rest];
    }

    private sealed record SourceFile(CompiledStyles Styles, string Path);
}
