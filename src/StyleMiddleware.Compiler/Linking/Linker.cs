using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>Resolves the names in a project's CSS and compiles it into one table.</summary>
internal sealed class Linker
{
    private readonly StyleProject project;
    private readonly ErrorLog errors;
    private readonly List<LibraryTable> libraries;
    private readonly List<Entry> members;
    private readonly List<Entry> inline;
    private readonly NameIndex names;
    private readonly ProjectTokens tokens;

    private Linker(StyleProject project, ProjectTokens tokens)
    {
        this.project = project;
        this.tokens = tokens;
        errors = new ErrorLog(hasBrokenGlobal: project.Globals.Any(css => Parsed.Of(css).Problem is not null));
        libraries = LibraryTable.Decode(project.Libraries, errors);
        members = [.. project.Members.Select(member => new Entry(member))];

        var sameTexts = project.Views.SelectMany(view => view.Inline).GroupBy(style => style.Name);
        inline = [.. sameTexts.Select(styles => new Entry(styles.First()))];

        var shared = libraries.SelectMany(library => library.Table.Members).Where(member => member.IsShared);
        names = new NameIndex(members.Concat(shared.Select(member => new Entry(member))));
    }

    public static LinkedProject Link(StyleProject project, CancellationToken cancellation)
    {
        var tokens = new ProjectTokens(project);
        return new Linker(InStableOrder(tokens.FillIn(project)), tokens).Link(cancellation);
    }

    // The order of files can differ between machines, and must not reach the table.
    private static StyleProject InStableOrder(StyleProject project)
    {
        IEnumerable<T> ByPlace<T>(IEnumerable<T> items, Func<T, CssSource> cssOf) =>
            items
                .OrderBy(item => project.RelativePathOf(cssOf(item)), StringComparer.Ordinal)
                .ThenBy(item => cssOf(item).Whole.Span.Start);

        return project with
        {
            Members = [.. ByPlace(project.Members, member => member.Css)],
            Globals = [.. ByPlace(project.Globals, css => css)],
            Chains = project.Chains with
            {
                Chains = [.. ByPlace(project.Chains.Chains, found => new CssSource("", found.Chain.Place, []))],
            },
            Views = [.. project.Views.OrderBy(view => view.Path.Replace('\\', '/'), StringComparer.Ordinal)],
            Scopes = [.. project.Scopes.OrderBy(scope => scope.View, StringComparer.Ordinal)],
        };
    }

    // A broken member keeps its place, because generated code finds members by their index.
    private static Member StandInFor(Entry entry) =>
        new(entry.FullName, MemberKind.Style, IsShared: false, [Style.Empty], Definition: null, [], MemberSource.None);

    private LinkedProject Link(CancellationToken cancellation)
    {
        var media = new CustomMedia(libraries.SelectMany(library => library.Table.CustomMedia));
        var globals = new GlobalLinker(project.Globals, errors);
        var ownMedia = globals.DefineMedia(media);

        var resolver = new Resolver(project, names, media, errors);
        var compiled = CompileMembers(resolver, cancellation);
        var globalRules = globals.Compile(resolver.ScopeFor(container: "", parameters: []));
        var chains = new ChainLinker(project, IndexChains(ownMedia), cancellation);
        var composed = Compose(chains);

        var table = new StyleTable(
            [.. libraries.Select(library => library.Name)],
            [.. compiled, .. chains.Members],
            composed,
            [.. LayerLinker.Link(libraries, project.Globals, errors), .. globalRules],
            ownMedia,
            [.. project.Scopes.Select(scope => new KeyValuePair<string, string>(scope.View, scope.Attribute))]
        );
        var inViews = project.Views.SelectMany(view => view.Findings).Concat(ViewImports.Check(project.Views));
        var findings = project.FileErrors.Concat(errors.Findings).Concat(chains.Errors).Concat(inViews).Distinct();
        var forChains = project.Chains.CanHaveChains ? chains.Result(libraries.Count) : null;
        return new LinkedProject(TableWriter.Encode(table), project.Members, forChains, [.. findings])
        {
            Libraries = [.. table.Libraries],
        };
    }

    private ChainIndex IndexChains(IEnumerable<KeyValuePair<string, string>> ownMedia)
    {
        Member? FindMember(string name) => names.Find(name, container: "") is [var only] ? only.Member : null;

        var constants = project.ViewConstants.ToLookup(constant => constant.Name, constant => constant.Text);
        var media = libraries.SelectMany(library => library.Table.CustomMedia).Concat(ownMedia);
        return new ChainIndex(project, media, FindMember, name =>
            constants[name].FirstOrDefault() ?? tokens.TextOf(name)
        );
    }

    private List<Member> CompileMembers(Resolver resolver, CancellationToken cancellation)
    {
        var compiled = new List<Member>();
        foreach (var entry in members.Concat(inline))
        {
            cancellation.ThrowIfCancellationRequested();
            compiled.Add(resolver.Compile(entry) ?? StandInFor(entry));
        }

        return compiled;
    }

    /// <summary>The classes that compositions need, beyond those of the members and libraries.</summary>
    private List<Rule> Compose(ChainLinker chains)
    {
        var classes = new ClassList(libraries.Select(library => library.Table), errors);
        foreach (var entry in members.Concat(inline))
        {
            classes.Add(entry.Member?.StaticRules ?? [], entry.Declaration?.Css.Whole);
        }

        classes.Add(chains.Members.SelectMany(member => member.StaticRules), place: null);

        var compositions = project.Compositions.Concat(project.Views.SelectMany(view => view.Compositions));
        var added = classes.Add(new CompositionLinker(names, inline, chains).RulesOf(compositions), place: null);
        return [.. added.OrderBy(rule => rule.Name, StringComparer.Ordinal)];
    }
}
