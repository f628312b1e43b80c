using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Files;

internal static class FileProvider
{
    public const string Step = "CssFiles";

    /// <summary>The generator's steps for CSS files. They split a file again only when some file has changed.</summary>
    public static IncrementalValueProvider<FileStyles> Read(IncrementalGeneratorInitializationContext context)
    {
        var classes = context.SyntaxProvider.ForAttributeWithMetadataName(
            $"{KnownSymbols.Namespace}.{CssFileClass.Attribute}",
            (_, _) => true,
            (found, cancellation) => CssFileClass.Read(found.TargetSymbol, cancellation)
        );

        // The compilation is there so that whatever is read from disk is looked at again after each edit.
        var texts = context.AdditionalTextsProvider.Collect().Combine(context.CompilationProvider);
        var root = context.AnalyzerConfigOptionsProvider.Select((options, _) => WebRoot.Of(options));
        return classes
            .Combine(texts)
            .Select((pair, _) => pair.Left is { } owner ? FileLoader.Load(owner, pair.Right.Left) : null)
            .Combine(root.Combine(context.CompilationProvider))
            .Select((pair, _) => pair.Left?.WithUrlsFound(pair.Right.Left))
            .ToList()
            .Select((files, _) => new FileStyles(files))
            .WithTrackingName(Step);
    }
}
