using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Files;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Files;

/// <summary>A class or keyframes of a file, at its first mention, and the name of its member.</summary>
internal sealed record NamedMember(Token Written, string Name);

/// <summary>Gives each class and each name of keyframes in a file a C# name of its own.</summary>
internal sealed class MemberNames
{
    private const string KeyframesSuffix = "Keyframes";

    private readonly CssFileClass owner;
    private readonly CssSource css;
    private readonly HashSet<string> taken;
    private readonly Dictionary<string, Token> classesByName = [];

    public MemberNames(CssFileClass owner, FileText file)
    {
        this.owner = owner;
        css = file.Css;
        taken = [.. owner.TakenNames];

        // .mt-1 has more right to Mt1 than .-mt-1, wherever it stands.
        var classes = FirstMentions(LocalClasses.InFile(file.Syntax.Nodes)).ToList();
        var named = classes.OrderBy(name => name.Value[0] is '-' or '_').ToDictionary(name => name.Value, NameClass);
        Classes = [.. classes.Select(name => named[name.Value])];
        Keyframes = [.. FirstMentions(Animations.NamesIn(file.Syntax.Nodes)).Select(NameKeyframes)];
    }

    public IReadOnlyList<NamedMember> Classes { get; }

    public IReadOnlyList<NamedMember> Keyframes { get; }

    /// <summary>A warning for each class that did not get the name that one would expect.</summary>
    public List<Finding> Clashes { get; } = [];

    /// <summary>The full name of each member, by its name in the file.</summary>
    public Dictionary<string, string> Index(IEnumerable<NamedMember> members) =>
        members.ToDictionary(member => member.Written.Value, member => $"{owner.FullName}.{member.Name}");

    private static IEnumerable<Token> FirstMentions(IEnumerable<Token> names) =>
        names.GroupBy(name => name.Value).Select(mentions => mentions.First());

    private NamedMember NameClass(Token written)
    {
        var wanted = Identifiers.For(written.Value);
        var name = Identifiers.Unique(wanted, taken);
        classesByName[name] = written;
        if (name != wanted)
        {
            var message = $"'.{written.Text}' becomes '{name}', because {HolderOf(wanted)}. Rename one of them.";
            Clashes.Add(css.Report(Diagnostics.NameClash, written.Range, message));
        }

        return new NamedMember(written, name);
    }

    // Keyframes are often named after the class that uses them, and that is no mistake.
    private NamedMember NameKeyframes(Token written)
    {
        var wanted = Identifiers.For(written.Value);
        var free = taken.Contains(wanted) ? wanted + KeyframesSuffix : wanted;
        return new NamedMember(written, Identifiers.Unique(free, taken));
    }

    private string HolderOf(string name)
    {
        if (classesByName.TryGetValue(name, out var other))
        {
            return $"'.{other.Text}' is '{name}'";
        }

        return name == DottedName.Last(owner.FullName)
            ? $"C# lets no member have the name of its class, '{name}'"
            : $"the C# class has a member '{name}'";
    }
}
