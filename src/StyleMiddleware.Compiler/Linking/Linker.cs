using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <param name="Table">The table in its stored form. Its first members are <paramref name="Members"/>, in that order.</param>
/// <param name="Members">The C# members to implement.</param>
/// <param name="Findings">The errors.</param>
internal sealed record LinkedProject(
    string Table,
    EquatableArray<StyleDeclaration> Members,
    EquatableArray<Finding> Findings
);

/// <summary>Resolves the names in a project's CSS and compiles it into one table.</summary>
internal sealed class Linker
{
    private readonly StyleProject project;
    private readonly List<Finding> findings = [];
    private readonly List<(string Name, StyleTable Table)> libraries;
    private readonly List<Entry> entries;
    private readonly NameIndex<Entry> names;
    private readonly CustomMedia media = new();
    private bool hasBrokenGlobal;
    private int depth;

    private Linker(StyleProject project)
    {
        this.project = project;

        // A library lists all of its own libraries, so fewer means earlier.
        libraries =
        [
            .. project
                .Libraries.SelectMany(Decode)
                .OrderBy(library => library.Table.Libraries.Count)
                .ThenBy(library => library.Name, StringComparer.Ordinal),
        ];

        // The order of files can differ between machines, and must not reach the table.
        entries =
        [
            .. project
                .Members.OrderBy(member => Relative(member.Css), StringComparer.Ordinal)
                .ThenBy(member => member.Css.Whole.Span.Start)
                .Select(member => new Entry(member)),
        ];
        names = new(
            entries
                .Select(entry => (entry.Declaration?.FullName ?? "", true, entry))
                .Concat(
                    libraries
                        .SelectMany(library => library.Table.Members)
                        .Where(member => member.IsShared)
                        .Select(member => (member.Name, false, new Entry(null) { Member = member }))
                )
        );
    }

    public static LinkedProject Link(StyleProject project, CancellationToken cancellation) =>
        new Linker(project).Link(cancellation);

    private LinkedProject Link(CancellationToken cancellation)
    {
        var views = project.Views.OrderBy(view => view.Path.Replace('\\', '/'), StringComparer.Ordinal).ToList();
        var globals = project
            .Globals.OrderBy(Relative, StringComparer.Ordinal)
            .ThenBy(css => css.Whole.Span.Start)
            .ToList();
        var customMedia = DefineMedia(globals);
        var inline = views
            .SelectMany(view => view.Inline)
            .GroupBy(style => style.Name)
            .Select(group => new Entry(group.First()))
            .ToList();
        var members = entries
            .Concat(inline)
            .Select(entry =>
            {
                cancellation.ThrowIfCancellationRequested();
                return Compile(entry)
                    ?? new Member(
                        entry.Declaration?.FullName ?? "",
                        MemberKind.Style,
                        false,
                        [Style.Empty],
                        null,
                        [],
                        MemberSource.None
                    );
            })
            .ToList();

        var rules = globals
            .SelectMany(css => Try(css, () => GlobalCompiler.Compile(Parsed.Of(css).Require(), ScopeFor("", []))) ?? [])
            .ToList();
        var classes = new ClassList(libraries.Select(library => library.Table), findings);
        foreach (var entry in entries.Concat(inline))
        {
            classes.Add(entry.Member?.StaticRules ?? [], entry.Declaration?.Css.Whole);
        }

        var composed = classes.Add(
            Compose(project.Compositions.Concat(views.SelectMany(view => view.Compositions)), inline),
            null
        );
        var table = new StyleTable(
            [.. libraries.Select(library => library.Name)],
            members,
            [.. composed.OrderBy(rule => rule.Name, StringComparer.Ordinal)],
            rules,
            customMedia,
            [
                .. project
                    .Scopes.OrderBy(scope => scope.View, StringComparer.Ordinal)
                    .Select(scope => new KeyValuePair<string, string>(scope.View, scope.Scope)),
            ]
        );
        return new LinkedProject(
            TableWriter.Encode(table),
            [.. entries.Select(entry => entry.Declaration).OfType<StyleDeclaration>()],
            [.. findings.Concat(views.SelectMany(view => view.Findings)).Concat(ViewImports.Check(views)).Distinct()]
        );
    }

    private IEnumerable<(string Name, StyleTable Table)> Decode(Library library)
    {
        try
        {
            return [(library.Name, TableReader.DecodeTable(library.Data))];
        }
        catch (InvalidDataException exception)
        {
            findings.Add(
                new Finding(
                    Diagnostics.CannotBuild,
                    null,
                    $"The assembly '{library.Name}' cannot be used. {exception.Message}"
                )
            );
            return [];
        }
    }

    private List<KeyValuePair<string, string>> DefineMedia(List<CssSource> globals)
    {
        foreach (var query in libraries.SelectMany(library => library.Table.CustomMedia))
        {
            media.Define(query.Key, query.Value);
        }

        hasBrokenGlobal = globals.Exists(css => Parsed.Of(css).Problem is not null);
        var declared = globals
            .SelectMany(css => GlobalCompiler.CustomMediaRules(Parsed.Of(css).Nodes), (css, rule) => (css, rule))
            .Where(each => Try(each.css, () => media.Declare(each.rule)) is not null)
            .ToList();
        return
        [
            .. declared.Select(each => new KeyValuePair<string, string>(
                each.rule.Prelude[0].Value,
                Try(each.css, () => media.Resolve(each.rule.Prelude[0])) ?? ""
            )),
        ];
    }

    private T? Try<T>(CssSource css, Func<T> compile)
        where T : class
    {
        try
        {
            return compile();
        }
        catch (ProblemException exception)
        {
            // The missing query may well be in the global CSS that could not be read.
            if (
                exception.Problem is { Kind: not ProblemKind.FollowOn } problem
                && !(problem.Kind == ProblemKind.UnknownMedia && hasBrokenGlobal)
            )
            {
                findings.Add(
                    css.Report(Diagnostics.For(problem.Kind), problem.Range, problem.Message, problem.Replacement)
                );
            }

            return null;
        }
    }

    private Member? Compile(Entry entry)
    {
        if (entry is { Declaration: { } declaration, State: EntryState.Waiting })
        {
            (entry.State, depth) = (EntryState.Compiling, depth + 1);
            if (declaration.Mistake is { } mistake)
            {
                findings.Add(mistake);
            }
            else
            {
                entry.Member = Try(declaration.Css, () =>
                    MemberCompiler.Compile(
                        declaration,
                        ScopeFor(declaration.Container, declaration.Parameters),
                        Relative(declaration.Css)
                    )
                );
            }

            (entry.State, depth) = (EntryState.Done, depth - 1);
        }

        return entry.Member;
    }

    private Scope ScopeFor(string container, IReadOnlyList<Parameter> parameters) =>
        new(
            parameters,
            reference =>
                Resolve(reference, names.Require(reference, container, parameters.Select(parameter => parameter.Name))),
            media
        );

    private Member Resolve(Token reference, Entry entry) =>
        entry.State == EntryState.Compiling
            ? throw new ProblemException(
                ProblemKind.Cycle,
                reference.Range,
                $"'{reference.Text}' leads back to this member. Move what they share into a third one."
            )
        : entry is { State: EntryState.Waiting, Declaration: not null } && depth >= Limits.Depth
            ? throw ProblemException.Limit(
                reference.Range,
                Limits.Depth,
                "members that refer to one another in a chain",
                "Shorten the chain."
            )
        : Compile(entry) ?? throw new ProblemException(ProblemKind.FollowOn, reference.Range, "");

    private IEnumerable<Rule> Compose(IEnumerable<Composition> compositions, List<Entry> inline)
    {
        var byText = inline.ToDictionary(entry => entry.Declaration?.Name ?? "");
        return compositions
            .SelectMany(
                composition => composition.Branches,
                (composition, branch) =>
                    new EquatableArray<Entry>([
                        .. branch
                            .Select(name =>
                                names
                                    .Find(name, composition.Container)
                                    .Concat(names.Find(name, ""))
                                    .Select(match => match.Item)
                                    .FirstOrDefault()
                            )
                            .Append(composition.Inline is null ? null : byText[composition.Inline])
                            .OfType<Entry>(),
                    ])
            )
            .Distinct()
            .Where(parts => parts.Count > 1)
            .SelectMany(parts =>
                Composer.Rules(
                    Composer.Join([
                        .. parts.SelectMany(part =>
                            part.Member is { Kind: not MemberKind.Method } member ? member.Parts : []
                        ),
                    ])
                )
            );
    }

    private string Relative(CssSource css)
    {
        var (path, folder) = (css.Whole.Path.Replace('\\', '/'), project.Folder.Replace('\\', '/').TrimEnd('/') + "/");
        return path.Substring(
            path.StartsWith(folder, StringComparison.OrdinalIgnoreCase) ? folder.Length : path.LastIndexOf('/') + 1
        );
    }

    private enum EntryState
    {
        Waiting,
        Compiling,
        Done,
    }

    /// <param name="declaration">Null for a library's member, which is compiled already.</param>
    private sealed class Entry(StyleDeclaration? declaration)
    {
        public StyleDeclaration? Declaration { get; } = declaration;

        public EntryState State { get; set; }

        public Member? Member { get; set; }
    }
}
