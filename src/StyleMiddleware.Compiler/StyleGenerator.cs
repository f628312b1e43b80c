using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Emitting;
using StyleMiddleware.Compiler.Linking;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler;

/// <summary>Reads a project's styles into small equatable models, links them into a table, and emits that.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class StyleGenerator : IIncrementalGenerator
{
    public const string LinkStep = "Link";
    public const string ViewStep = "View";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var syntax = context.SyntaxProvider;
        var members = MemberReader
            .Attributes.Keys.Select(name =>
                All(
                    syntax.ForAttributeWithMetadataName(
                        name,
                        (_, _) => true,
                        (target, _) =>
                            MemberReader.Read(
                                target.TargetSymbol,
                                target.TargetNode,
                                target.Attributes[0],
                                target.SemanticModel
                            )
                    )
                )
            )
            .Aggregate(
                (first, second) =>
                    first
                        .Combine(second)
                        .Select((pair, _) => (EquatableArray<StyleDeclaration>)[.. pair.Left, .. pair.Right])
            );
        var globals = All(
            syntax
                .ForAttributeWithMetadataName(
                    MemberReader.GlobalCss,
                    (_, _) => true,
                    (target, _) =>
                        new EquatableArray<CssSource?>([
                            .. target.Attributes.Select(attribute =>
                                MemberReader.ReadCss(attribute, target.SemanticModel)
                            ),
                        ])
                )
                .SelectMany((sources, _) => sources)
        );
        var compositions = All(
            syntax.CreateSyntaxProvider(
                (node, _) => CompositionReader.MayCompose(node),
                (found, cancellation) => CompositionReader.Read(found.Node, found.SemanticModel, cancellation)
            )
        );

        var files = context.AdditionalTextsProvider.Where(ViewReader.IsView);

        // Read together, so that all cores can parse. The reader remembers each text, so an edit still parses only its own view.
        var read = files
            .Collect()
            .SelectMany(
                (all, cancellation) =>
                    all.AsParallel()
                        .AsOrdered()
                        .WithCancellation(cancellation)
                        .Select(file => ViewReader.Read(file, cancellation))
                        .ToList()
            );
        var views = All(
            read.WithTrackingName(ViewStep)
                .Select((view, _) => view is { FirstUse: null, AddsTagHelper: false, Findings.Count: 0 } ? null : view)
        );
        var scopes = files
            .Combine(context.AnalyzerConfigOptionsProvider)
            .SelectMany((pair, _) => pair.Right.ScopeOf(pair.Left) is { } scope ? new[] { scope } : [])
            .Collect()
            .Select((all, _) => new EquatableArray<(string, string)>([.. all]));
        var libraries = All(context.MetadataReferencesProvider.Select((reference, _) => LibraryReader.Read(reference)));
        var folder = context.AnalyzerConfigOptionsProvider.Select((options, _) => options.ProjectFolder());

        var linked = folder
            .Combine(members)
            .Combine(globals)
            .Combine(compositions)
            .Combine(views)
            .Combine(scopes)
            .Combine(libraries)
            .Select(
                (all, cancellation) =>
                {
                    var ((((((folder, members), globals), compositions), views), scopes), libraries) = all;
                    return Linker.Link(
                        new StyleProject(folder, members, globals, compositions, views, scopes, libraries),
                        cancellation
                    );
                }
            )
            .WithTrackingName(LinkStep);

        // Analyzers flow to projects that may not reference the run time.
        var assemblyName = context.CompilationProvider.Select(
            (compilation, _) =>
                compilation.ReferencedAssemblyNames.Any(name => LibraryReader.IsRunTime(name.Name))
                    ? compilation.AssemblyName
                    : null
        );
        context.RegisterSourceOutput(linked.Combine(assemblyName), (output, pair) =>
        {
            if (pair.Right is { } name)
            {
                output.AddSource("Styles.g.cs", Emitter.Emit(pair.Left, name));
            }
        });

        // Only an error needs the compilation, to find its syntax tree.
        context.RegisterSourceOutput(
            linked.SelectMany((project, _) => project.Findings).Combine(context.CompilationProvider),
            (output, pair) =>
                output.ReportDiagnostic(
                    pair.Left.ToDiagnostic(
                        pair.Right.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == pair.Left.Place?.Path)
                    )
                )
        );
    }

    private static IncrementalValueProvider<EquatableArray<T>> All<T>(IncrementalValuesProvider<T?> values)
        where T : class => values.Collect().Select((all, _) => new EquatableArray<T>([.. all.OfType<T>()]));
}
