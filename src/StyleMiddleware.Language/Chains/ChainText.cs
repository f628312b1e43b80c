using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Language.Chains;

/// <summary>
/// The CSS that a chain means, written one step at a time. The build and the running app both write it here, and
/// compile it as they would a <c>[Css]</c> member, so all three agree on the classes.
/// </summary>
internal sealed class ChainText
{
    /// <summary>How a chain without a name is named to people.</summary>
    public const string Name = "Sx";

    private readonly StringBuilder css = new();
    private readonly List<Parameter> parameters = [];
    private readonly List<string> properties = [];
    private readonly Dictionary<string, Member> members = [];
    private int depth;

    /// <summary>Whether what is written now is <c>!important</c>.</summary>
    public bool IsImportant { get; set; }

    /// <summary>Where the next text will stand.</summary>
    public int Length => css.Length;

    /// <summary>Whether the text alone decides what it compiles to.</summary>
    public bool StandsAlone => members.Count == 0;

    /// <summary>A short name for a style's classes, by which a running chain finds what the build called it.</summary>
    public static string KeyOf(Style style) =>
        ClassName.For(string.Join(" ", style.Markers.Concat(Composer.Rules(style).Select(rule => rule.Name))));

    /// <summary>How the build notes a constant that it saw a property take.</summary>
    public static string KeyOf(string property, string value) => $"{property}:{value}";

    public override string ToString() => css.ToString();

    public void Write(string text) => css.Append(text);

    public void StartLine() => css.Append(' ', 2 * depth);

    /// <summary>Ends a line that holds a property and its value.</summary>
    public void EndDeclaration(string value) =>
        css.Append(IsImportant && !StepText.IsImportant(value) ? " !important;\n" : ";\n");

    /// <summary>Ends a line that holds a selector or an at-rule.</summary>
    public void Open()
    {
        css.Append(" {\n");
        depth++;
    }

    public void Close()
    {
        depth--;
        StartLine();
        css.Append("}\n");
    }

    /// <summary>The text that stands for a value which is filled in later.</summary>
    public string Hole(string property)
    {
        var name = $"{Name}_value{parameters.Count + 1}";
        parameters.Add(new Parameter(name, parameters.Count, ParameterKind.Text));
        properties.Add(property);
        return "${" + name + "}";
    }

    /// <summary>The text that stands for keyframes or a view transition.</summary>
    public string Refer(Definition definition) => Refer(MemberKind.Name, [], definition);

    /// <summary>The text that stands for a marker's class.</summary>
    public string Refer(Style marker) => Refer(MemberKind.Marker, [marker], null);

    public void Include(Style style)
    {
        var included = IsImportant
            ? style with
            {
                Declarations = [.. style.Declarations.Select(plain => plain with { Important = true })],
            }
            : style;
        StartLine();
        css.Append("@include ").Append(Refer(MemberKind.Style, [included], null)).Append(";\n");
    }

    /// <exception cref="ProblemException">The text is wrong.</exception>
    public CompiledStyle Compile(CustomMedia media) =>
        StyleCompiler.Compile(Parser.Parse(ToString()), new Scope(parameters, token => members[token.Value], media));

    /// <summary>The chain as a table holds it: a method if it has holes, and else a style.</summary>
    public Member ToMember(CompiledStyle compiled)
    {
        var isMethod = parameters.Count > 0;
        var kind = isMethod ? MemberKind.Method : MemberKind.Style;
        var parts = isMethod ? compiled.Parts : [Composer.Join(compiled.Parts)];
        return new Member(Name, kind, IsShared: false, parts, Definition: null, properties, MemberSource.None);
    }

    private string Refer(MemberKind kind, IReadOnlyList<Style> parts, Definition? definition)
    {
        var name = $"{kind}{members.Count + 1}";
        members.Add(name, new Member(name, kind, IsShared: false, parts, definition, [], MemberSource.None));
        return "${" + name + "}";
    }
}
