using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Emitting;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Linking;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Tokens;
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
        var settings = context.AdditionalTextsProvider.Select((file, _) => SettingsReader.Read(file)).ToList();
        var tokenClasses = TokenProvider.Read(context);
        var assemblyName = context.CompilationProvider.Select((compilation, _) => NameIfStyled(compilation));
        context.RegisterSourceOutput(tokenClasses.Combine(settings).Combine(assemblyName), (output, pair) =>
            EmitTokens(output, pair.Left.Left, pair.Left.Right, pair.Right)
        );

        var fileTokens = tokenClasses.Select(
            (classes, _) => new EquatableArray<NamedConstant>([.. classes.SelectMany(type => type.Constants)])
        );
        var project = ReadProject(context)
            .With(settings, (project, all) => project with { Settings = all })
            .With(fileTokens, (project, all) => project with { FileTokens = all });
        var linked = project.Select(Linker.Link).WithTrackingName(LinkStep);
        context.RegisterSourceOutput(linked.Combine(assemblyName), (output, pair) =>
            Emit(output, pair.Left, pair.Right)
        );

        // Only an error needs the compilation, to find its syntax tree.
        var errors = linked.SelectMany((project, _) => project.Findings).Combine(context.CompilationProvider);
        context.RegisterSourceOutput(errors, (output, pair) => Report(output, pair.Left, pair.Right));
    }

    private static IncrementalValueProvider<StyleProject> ReadProject(IncrementalGeneratorInitializationContext context)
    {
        var options = context.AnalyzerConfigOptionsProvider;
        var viewFiles = context.AdditionalTextsProvider.Where(ViewReader.IsView);

        var members = ReadMembers(context.SyntaxProvider);
        var globals = ReadGlobals(context.SyntaxProvider);
        var compositions = ReadCompositions(context.SyntaxProvider);
        var chains = context
            .CompilationProvider.Select(ChainProjectReader.Read)
            .With(ReadComponentAlias(context, viewFiles), (all, alias) =>
                alias is null ? all : all with { Aliases = [.. all.Aliases, alias] }
            );
        var views = ReadViews(viewFiles);
        var constants = views
            .Combine(context.CompilationProvider)
            .Select((pair, _) => ViewConstants.NamedIn(pair.Left, pair.Right));
        var scopes = viewFiles.Combine(options).Select((pair, _) => pair.Right.ScopeOf(pair.Left)).ToList();
        var libraries = context.MetadataReferencesProvider.Select((file, _) => LibraryReader.Read(file)).ToList();

        return options
            .Select((values, _) => new StyleProject(values.ProjectFolder()))
            .With(members, (project, all) => project with { Members = all })
            .With(globals, (project, all) => project with { Globals = all })
            .With(FileProvider.Read(context), (project, files) => files.AddTo(project))
            .With(compositions, (project, all) => project with { Compositions = all })
            .With(chains, (project, all) => project with { Chains = all })
            .With(views, (project, all) => project with { Views = all })
            .With(constants, (project, all) => project with { ViewConstants = all })
            .With(scopes, (project, all) => project with { Scopes = all })
            .With(libraries, (project, all) => project with { Libraries = all });
    }

    private static IncrementalValueProvider<EquatableArray<StyleDeclaration>> ReadMembers(SyntaxValueProvider syntax)
    {
        static StyleDeclaration? Read(GeneratorAttributeSyntaxContext found, CancellationToken cancellation) =>
            MemberReader.Read(found.TargetSymbol, found.TargetNode, found.Attributes[0], found.SemanticModel);

        return KnownSymbols
            .MemberAttributes.Keys.Select(name => syntax.ForAttributeWithMetadataName(name, AnyNode, Read).ToList())
            .Aggregate((earlier, later) => earlier.With(later, (first, second) => [.. first, .. second]));
    }

    private static IncrementalValueProvider<EquatableArray<CssSource>> ReadGlobals(SyntaxValueProvider syntax)
    {
        static EquatableArray<CssSource?> Read(GeneratorAttributeSyntaxContext found, CancellationToken cancellation) =>
            [.. found.Attributes.Select(attribute => MemberReader.ReadCss(attribute, found.SemanticModel))];

        var byFile = syntax.ForAttributeWithMetadataName(KnownSymbols.GlobalCssAttribute, AnyNode, Read);
        return byFile.SelectMany((sources, _) => sources).ToList();
    }

    private static IncrementalValueProvider<EquatableArray<Composition>> ReadCompositions(SyntaxValueProvider syntax)
    {
        static Composition? Read(GeneratorSyntaxContext found, CancellationToken cancellation) =>
            CompositionReader.Read(found.Node, found.SemanticModel, cancellation);

        return syntax.CreateSyntaxProvider((node, _) => CompositionReader.MayCompose(node), Read).ToList();
    }

    private static IncrementalValueProvider<EquatableArray<View>> ReadViews(
        IncrementalValuesProvider<AdditionalText> files
    )
    {
        // Read together, so that all cores can parse. The reader remembers each text, so an edit parses one view.
        var views = files.Collect().SelectMany((all, cancellation) => ViewReader.ReadAll(all, cancellation));
        return views.WithTrackingName(ViewStep).Select((view, _) => view.ConcernsStyles ? view : null).ToList();
    }

    private static IncrementalValueProvider<string?> ReadComponentAlias(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<AdditionalText> views
    ) =>
        views
            .Collect()
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => OwnComponents.Alias(pair.Left, pair.Right))
            .With(context.CompilationProvider, (alias, compilation) =>
                alias is null || OwnNames.IsTaken(compilation, OwnNames.ComponentBase) ? null : alias
            );

    private static bool AnyNode(SyntaxNode node, CancellationToken cancellation) => true;

    // Analyzers flow to projects that may not reference the run time.
    private static string? NameIfStyled(Compilation compilation)
    {
        var hasRunTime = compilation.ReferencedAssemblyNames.Any(assembly => LibraryReader.IsRunTime(assembly.Name));
        return hasRunTime ? compilation.AssemblyName : null;
    }

    private static void Emit(SourceProductionContext output, LinkedProject project, string? assemblyName)
    {
        if (assemblyName is null)
        {
            return;
        }

        output.AddSource("Styles.g.cs", Emitter.Emit(project, assemblyName));
        if (project.Chains is { } chains)
        {
            output.AddSource("Chains.g.cs", ChainEmitter.Emit(chains, assemblyName));
        }
    }

    private static void EmitTokens(
        SourceProductionContext output,
        EquatableArray<LoadedClass> classes,
        EquatableArray<SettingsFile> settings,
        string? assemblyName
    )
    {
        if (classes.Count == 0 || assemblyName is null)
        {
            return;
        }

        var tokens = SettingsTokens.In(settings);
        output.AddSource("Tokens.g.cs", TokenEmitter.Emit(classes, tokens, assemblyName));
        foreach (var finding in TokenEmitter.Check(classes, tokens))
        {
            output.ReportDiagnostic(finding.ToDiagnostic(tree: null));
        }
    }

    private static void Report(SourceProductionContext output, Finding error, Compilation compilation)
    {
        var tree = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == error.Place?.Path);
        output.ReportDiagnostic(error.ToDiagnostic(tree));
    }
}
