using System.ComponentModel;
using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Tables;

[assembly: MetadataUpdateHandler(typeof(CompiledStyles))]

namespace StyleMiddleware.CompilerServices;

/// <summary>One assembly's styles. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompiledStyles
{
    private static readonly ConditionalWeakTable<Type, CompiledStyles> ByTableClass = [];

    private readonly Type tableClass;
    private TableValues values;
    private Dictionary<string, StyleSet>? inlineBeforeReload;

    private CompiledStyles(Type tableClass)
    {
        this.tableClass = tableClass;
        values = Read();
    }

    internal static IEnumerable<CompiledStyles> Loaded => ByTableClass.Select(entry => entry.Value);

    internal Assembly Assembly => tableClass.Assembly;

    internal string AssemblyName => Assembly.GetName().Name ?? "";

    internal StyleTable Table => values.Table;

    /// <summary>The styles of the assembly that holds a generated table class.</summary>
    /// <param name="tableClass">The class that carries the <see cref="StyleTableAttribute"/>.</param>
    public static CompiledStyles Of(Type tableClass) =>
        ByTableClass.GetValue(tableClass, static type => new CompiledStyles(type));

    /// <summary>The value of a <c>[Css]</c> or <c>[Marker]</c> property.</summary>
    /// <param name="index">The member's place in the table.</param>
    public StyleSet Style(int index) => values.Style(index);

    /// <summary>The value of a <c>[Keyframes]</c> or <c>[ViewTransition]</c> property.</summary>
    /// <param name="index">The member's place in the table.</param>
    public CssName Name(int index) => values.Name(index);

    /// <summary>The result of a <c>[Css]</c> method.</summary>
    /// <param name="index">The member's place in the table.</param>
    /// <param name="arguments">The method's arguments.</param>
    public StyleSet Call(int index, ReadOnlySpan<object?> arguments) => values.Method(index).Call(arguments);

    /// <summary>The result of a <c>[Css]</c> method with one parameter, whose argument is not boxed.</summary>
    /// <param name="index">The member's place in the table.</param>
    /// <param name="argument">The method's argument.</param>
    public StyleSet CallWith<T>(int index, T argument) => values.Method(index).CallWith(argument);

    /// <summary>
    /// After a hot reload, the runtime calls this by name, once it has cleared its reflection caches.
    /// </summary>
    internal static void UpdateApplication(Type[]? updatedTypes)
    {
        foreach (var styles in Loaded)
        {
            styles.Reload();
        }
    }

    /// <summary>
    /// The style of a <c>css</c> attribute, if the build saw that text in one of the assembly's views.
    /// </summary>
    internal StyleSet? FindInline(string css) => values.FindInline(css) ?? inlineBeforeReload?.GetValueOrDefault(css);

    internal string? ScopeOf(string viewPath) => values.ScopeOf(viewPath);

    private void Reload()
    {
        // For a moment after a hot reload, views from before it still run.
        inlineBeforeReload = values.AllInline();
        values = Read();
    }

    private TableValues Read()
    {
        var stored = tableClass.GetCustomAttribute<StyleTableAttribute>()
            ?? throw new ArgumentException($"{tableClass} is not the style table of its assembly.");
        try
        {
            var table = TableReader.DecodeTable(stored.Data);
            LoadedRules.Register(tableClass, table);
            return new TableValues(table);
        }
        catch (InvalidDataException exception)
        {
            var message = $"The assembly '{AssemblyName}' cannot be used. {exception.Message}";
            throw new InvalidOperationException(message, exception);
        }
    }
}
