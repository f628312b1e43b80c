using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Tables;
using static StyleMiddleware.Compiler.Tokens.TokenNode;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>What the build makes of a token file.</summary>
/// <param name="Source">Its themes; null if it cannot be read at all.</param>
/// <param name="Tokens">Its constants. A token with a mistake has one too, so that its uses give no further errors.</param>
/// <param name="Findings">What is wrong with it.</param>
/// <param name="Files">What was read.</param>
internal sealed record CompiledFile(
    TokenSource? Source,
    IReadOnlyList<SettingsToken> Tokens,
    IReadOnlyList<Finding> Findings,
    TokenFiles Files
)
{
    public bool IsStale => Files.HasChangedOnDisk;
}

/// <summary>Compiles a token file of any of the three kinds.</summary>
internal sealed class TokenFileCompiler(TokenFiles files, CancellationToken cancellation)
{
    private readonly FileLog log = new();

    public static CompiledFile Compile(
        string path,
        FileSpan namedAt,
        IReadOnlyList<AdditionalText> given,
        CancellationToken cancellation
    ) => new TokenFileCompiler(new TokenFiles(given), cancellation).Compile(path, namedAt);

    private static bool Defines(Group group, string id) =>
        id.Split('.')
            .Aggregate((TokenNode?)group, (node, key) =>
                node is Group parent && parent.Children.TryGetValue(key, out var child) ? child : null
            )
            is not null;

    private CompiledFile Compile(string path, FileSpan namedAt)
    {
        try
        {
            // Our targets find the path in the text of the source file.
            var document =
                path.Length == 0
                    ? throw new JsonMistake(
                        namedAt,
                        "Write the path as one plain string, such as \"app.tokens.json\", so that the build knows to watch the file."
                    )
                    : files.Open(path, namedAt);
            var themes = Read(document);
            var source = themes.ToSource(Path.GetFileName(path));
            if (themes.Described.Count == 0 && log.Findings.Count == 0)
            {
                log.Add(
                    new Finding(
                        Diagnostics.NoTokens,
                        namedAt,
                        "This file has no token. Add one: { \"name\": { \"$value\": … } }."
                    )
                );
            }

            return new(source, themes.Constants(source), log.Findings, files);
        }
        catch (JsonMistake mistake)
        {
            log.Add(mistake);
            return new(Source: null, [], log.Findings, files);
        }
    }

    private FileThemes Read(Json document)
    {
        var groups = new GroupReader(log);
        if (ResolverReader.IsResolver(document))
        {
            return ReadResolver(document, new ResolverReader(document, files, groups));
        }

        return SettingsShape.Fits(document)
            ? new SettingsShape(log).Read(document)
            : new LayerCompiler(
                [new(Axis: null, [new("", groups.Read(document))])],
                document,
                log,
                cancellation
            ).Compile();
    }

    // Published resolvers have sets that their references need and their order forgets.
    private FileThemes ReadResolver(Json document, ResolverReader resolver)
    {
        var layers = resolver.ReadOrder();
        if (resolver.UnusedSets() is { Count: > 0 } unused)
        {
            var trial = new LayerCompiler(layers, document, new FileLog(), cancellation);
            trial.Compile();
            foreach (var set in unused)
            {
                if (trial.Missing.FirstOrDefault(id => Defines(resolver.ReadSet(set), id)) is { } needed)
                {
                    log.WarnOnce(
                        set.Key,
                        $"The order leaves out this set, whose '{needed}' other tokens refer to, so it is read first. "
                            + $"Add {{ \"$ref\": \"#/sets/{set.Name}\" }} to resolutionOrder."
                    );
                    layers.Insert(0, new(Axis: null, [new(set.Name, resolver.ReadSet(set))]));
                }
            }
        }

        return new LayerCompiler(layers, document, log, cancellation).Compile();
    }
}
