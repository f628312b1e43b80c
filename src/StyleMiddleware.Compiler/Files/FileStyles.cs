using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Files;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Files;

/// <summary>What a project's CSS files declare, as if attributes had declared it.</summary>
internal sealed class FileStyles
{
    private readonly List<StyleDeclaration> members = [];
    private readonly List<CssSource> globals = [];
    private readonly List<Finding> errors;
    private readonly List<NamedFile> files = [];

    public FileStyles(IEnumerable<CssFile> all)
    {
        var ordered = all.OrderBy(file => file.Class.FullName, StringComparer.Ordinal).ToList();
        errors = [.. ordered.Select(file => file.Failure).OfType<Finding>()];
        foreach (var file in ordered)
        {
            if (file.Text is { } text)
            {
                files.Add(new NamedFile(file.Class, text, new MemberNames(file.Class, text), file.Urls));
            }
        }

        files.ForEach(Add);
    }

    public StyleProject AddTo(StyleProject project) =>
        project with
        {
            Members = [.. project.Members, .. members],
            Globals = [.. project.Globals, .. globals],
            FileErrors = [.. errors],
        };

    private static StyleDeclaration Declare(NamedFile file, NamedMember member, DeclaredAs kind, FilePart part)
    {
        var type = kind == DeclaredAs.Keyframes ? "CssName" : "StyleSet";
        var head = $"public static global::StyleMiddleware.{type} {member.Name}";
        var whole = file.Text.Css;
        var start = part.Nodes.Count == 0 ? member.Written.Range : FirstDeclaration(part);
        return new StyleDeclaration(
            kind,
            file.Class.FullName,
            member.Name,
            file.Class.IsShared,
            whole with
            {
                Whole = whole.Locate(start),
                Part = part,
            },
            Parameters: [],
            new Signature(Namespace: "", file.Class.Containers, head, Accessors: [])
        );
    }

    private static SourceRange FirstDeclaration(FilePart part) =>
        (Parser.Descendants(part.Nodes).OfType<DeclarationNode>().FirstOrDefault() ?? part.Nodes[0]).Range;

    private void Add(NamedFile file)
    {
        var names = file.Names;
        var index = new FileNames(names.Index(names.Classes), names.Index(names.Keyframes), path =>
            ClassesOf(path, file)
        );
        var urls = file.Urls.ToDictionary(url => url.Start, url => url.Url);
        var parts = FileSplitter.Split(FileUrls.Replace(file.Text.Syntax.Nodes, urls), index);
        foreach (var member in names.Classes)
        {
            // A class with no rules is there to be pointed at.
            var part = parts.Classes[member.Written.Value];
            var marker = ClassName.OfMarker(index.Classes[member.Written.Value]);
            var isMarker = part.Nodes.Count == 0 && part.Markers.All(name => name == marker);
            members.Add(Declare(file, member, isMarker ? DeclaredAs.Marker : DeclaredAs.Css, part));
        }

        foreach (var member in names.Keyframes)
        {
            members.Add(Declare(file, member, DeclaredAs.Keyframes, parts.Keyframes[member.Written.Value]));
        }

        var css = file.Text.Css;
        globals.Add(css with { Part = parts.Global });
        errors.AddRange(file.Text.Syntax.Errors.Concat(parts.Errors).Select(css.Report));
    }

    private Dictionary<string, string> ClassesOf(Token written, NamedFile user)
    {
        var path = CssFileClass.Resolve(written.Value, beside: user.Class.Path);
        var names = files.Find(file => file.Class.Path == path)?.Names
            ?? throw new ProblemException(
                ProblemKind.UnknownReference,
                written.Range,
                $"No [CssFile] of this project names '{path}'. Correct the path, or declare a class for that file."
            );
        return names.Index(names.Classes);
    }

    private sealed record NamedFile(
        CssFileClass Class,
        FileText Text,
        MemberNames Names,
        EquatableArray<FoundUrl> Urls
    );
}
