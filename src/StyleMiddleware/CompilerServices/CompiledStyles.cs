using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware.CompilerServices;

/// <summary>One assembly's styles. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompiledStyles
{
    private static readonly ConditionalWeakTable<Assembly, CompiledStyles?> ByAssembly = [];

    private readonly Type tableClass;
    private Contents contents;
    private Dictionary<string, StyleSet>? replaced;

    private CompiledStyles(Type tableClass)
    {
        this.tableClass = tableClass;
        contents = Read();
    }

    internal static IEnumerable<CompiledStyles> Loaded =>
        ByAssembly.Select(entry => entry.Value).OfType<CompiledStyles>();

    internal Assembly Assembly => tableClass.Assembly;

    internal StyleTable Table => contents.Table;

    /// <summary>The classes that the assembly puts in the sheet; some more than once.</summary>
    internal IEnumerable<Rule> Rules => Table.Members.SelectMany(member => member.StaticRules).Concat(Table.Composed);

    /// <summary>The styles of the assembly that holds a generated table class.</summary>
    /// <param name="tableClass">The class that carries the <see cref="StyleTableAttribute"/>.</param>
    public static CompiledStyles Of(Type tableClass) =>
        Of(tableClass.Assembly)
        ?? throw new ArgumentException($"{tableClass} is not the style table of its assembly.", nameof(tableClass));

    /// <summary>The value of a <c>[Css]</c> or <c>[Marker]</c> property.</summary>
    /// <param name="index">The member's place in the table.</param>
    public StyleSet Style(int index) => contents.Sets[index] ?? contents.CreateSet(index);

    /// <summary>The value of a <c>[Keyframes]</c> or <c>[ViewTransition]</c> property.</summary>
    /// <param name="index">The member's place in the table.</param>
    public CssName Name(int index) =>
        contents.Names[index] ??= new CssName(
            Table.Members[index].Definition ?? throw new ArgumentOutOfRangeException(nameof(index))
        );

    /// <summary>The result of a <c>[Css]</c> method.</summary>
    /// <param name="index">The member's place in the table.</param>
    /// <param name="arguments">The method's arguments.</param>
    public StyleSet Call(int index, ReadOnlySpan<object?> arguments)
    {
        var current = contents;
        var method = current.Table.Members[index];
        var (identity, names) = current.Methods[index] ??= new(Guid.NewGuid().ToString("N"), [ShortName(method)]);
        return DynamicStyles.Call(method, identity, names, arguments);
    }

    internal static CompiledStyles? Of(Assembly assembly) =>
        ByAssembly.GetValue(assembly, static assembly =>
            assembly.GetType($"{TableClass.Namespace}.{TableClass.NameFor(assembly.GetName().Name ?? "")}") is { } type
                ? new CompiledStyles(type)
                : null
        );

    /// <summary>How a member is named to people: <c>Styles.Card</c>.</summary>
    internal static string ShortName(Member member) =>
        member.Kind == MemberKind.Inline ? "css" : string.Join('.', member.Name.Split('.').TakeLast(2));

    /// <summary>The style of a <c>css</c> attribute, if the build saw that text in one of the assembly's views.</summary>
    internal StyleSet? FindInline(string css) =>
        contents.Inline.TryGetValue(css, out var index) ? Style(index) : replaced?.GetValueOrDefault(css);

    internal string? ScopeOf(string viewPath) => contents.Scopes.GetValueOrDefault(viewPath);

    internal void Reload()
    {
        // For a moment after a hot reload, views from before it still run.
        replaced = contents.Inline.Select(entry => KeyValuePair.Create(entry.Key, Style(entry.Value))).ToDictionary();
        contents = Read();
    }

    private Contents Read()
    {
        try
        {
            return new Contents(
                TableReader.DecodeTable(tableClass.GetCustomAttribute<StyleTableAttribute>()?.Data ?? "")
            );
        }
        catch (InvalidDataException exception)
        {
            throw new InvalidOperationException(
                $"The assembly '{Assembly.GetName().Name}' cannot be used. {exception.Message}",
                exception
            );
        }
    }

    private sealed record Method(string Identity, string[] Names);

    private sealed class Contents(StyleTable table)
    {
        public StyleTable Table { get; } = table;

        public StyleSet?[] Sets { get; } = new StyleSet?[table.Members.Count];

        public CssName?[] Names { get; } = new CssName?[table.Members.Count];

        public Method?[] Methods { get; } = new Method?[table.Members.Count];

        public Dictionary<string, string> Scopes { get; } = new(table.ViewScopes);

        public Dictionary<string, int> Inline { get; } =
            table
                .Members.Index()
                .Where(entry => entry.Item.Kind == MemberKind.Inline)
                .ToDictionary(entry => entry.Item.Name, entry => entry.Index);

        public StyleSet CreateSet(int index)
        {
            var member = Table.Members[index];
            var set = new StyleSet(member.Parts[0], [ShortName(member)], [], isTransient: false);
            return Interlocked.CompareExchange(ref Sets[index], set, null) ?? set;
        }
    }
}
