using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using StyleMiddleware.Caching;
using StyleMiddleware.Chains;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

[assembly: MetadataUpdateHandler(typeof(BuildNotes))]

namespace StyleMiddleware.Chains;

/// <summary>The notes of all assemblies that have started to run. A chain is right without any.</summary>
internal sealed class BuildNotes
{
    // Numbers this short are too few for a visitor to find one whose class name collides with another's.
    private const int LongestUnseenNumber = 6;

    private static readonly ConditionalWeakTable<Type, object?> Registered = [];
    private static readonly Lock Changing = new();
    private static volatile BuildNotes? current;

    private readonly CustomMedia media = new();
    private readonly HashSet<string> unread = [];
    private readonly HashSet<string> varying = [];
    private readonly HashSet<string> constants = [];
    private readonly HashSet<string> derived = [];
    private readonly Dictionary<string, string> names = [];
    private readonly BoundedCache<string, Member> templates = new(Budgets.ChainTemplates);

    private BuildNotes(IEnumerable<ChainNotesAttribute> librariesFirst)
    {
        foreach (var notes in librariesFirst)
        {
            unread.UnionWith(notes.Unread);
            varying.UnionWith(notes.Varying);
            constants.UnionWith(notes.Constants);
            derived.UnionWith(notes.Derived);
            ForEachPair(notes.Media, media.Define);
            ForEachPair(notes.Names, (key, name) => names[key] = name);
        }
    }

    public static BuildNotes Current => current ?? Read();

    public static void Register(Type notesClass)
    {
        lock (Changing)
        {
            Registered.AddOrUpdate(notesClass, null);
            current = null;
        }
    }

    /// <summary>
    /// After a hot reload, the runtime calls this by name, once it has cleared its reflection caches.
    /// </summary>
    internal static void UpdateApplication(Type[]? updatedTypes)
    {
        lock (Changing)
        {
            current = null;
        }
    }

    /// <summary>
    /// Whether a value is part of the CSS text. C# passes a constant just as it does a variable, so where the build saw
    /// a property take variables, only the values that it also saw count.
    /// </summary>
    /// <param name="property">What is given the value.</param>
    /// <param name="value">The value. If it is text, that is written in some source code.</param>
    public bool IsConstant(string property, StyleValue value)
    {
        var text = value.Argument.Text;
        bool WasSeen() => constants.Contains(ChainText.KeyOf(property, text));
        bool IsValue() => StepText.CheckValue(property, text) is null;

        return value.Sort switch
        {
            ValueSort.Keyword or ValueSort.Name => true,
            ValueSort.Number => IsConstantNumber(property, text),
            ValueSort.Word => (WasSeen() || !unread.Contains(property)) && IsValue(),
            ValueSort.Text => (WasSeen() || !varying.Contains(property)) && IsValue(),
            _ => false,
        };
    }

    /// <summary>The same for a number. Each step that takes one asks, so this allocates nothing.</summary>
    public bool IsConstantNumber(string property, string digits)
    {
        if (digits.Length <= LongestUnseenNumber && !unread.Contains(property))
        {
            return true;
        }

        Span<char> key = stackalloc char[128];
        return key.TryWrite($"{property}:{digits}", out var length)
            ? constants.GetAlternateLookup<ReadOnlySpan<char>>().Contains(key[..length])
            : constants.Contains(ChainText.KeyOf(property, digits));
    }

    /// <summary>
    /// Whether some source code spells this text by way of a shorthand, such as a token's <c>Alpha</c>.
    /// </summary>
    public bool IsDerived(string text) => derived.Count > 0 && derived.Contains(text);

    public string NameOf(Style style) =>
        names.Count == 0 ? ChainText.Name : names.GetValueOrDefault(ChainText.KeyOf(style), ChainText.Name);

    /// <summary>
    /// Compiles a chain with the app's custom media. Chains that differ only in dynamic values share the work.
    /// </summary>
    public Member Compile(ChainText text)
    {
        var css = text.ToString();
        if (text.StandsAlone && templates.Find(css) is { } known)
        {
            return known;
        }

        var member = text.ToMember(text.Compile(media));
        if (text.StandsAlone && member.Kind == MemberKind.Method)
        {
            templates.Add(css, member, 1000 + (css.Length * 16L));
        }

        return member;
    }

    private static BuildNotes Read()
    {
        lock (Changing)
        {
            // The app has the last word: it is the entry assembly or, under a test host, has the most libraries.
            var entry = Assembly.GetEntryAssembly();
            var all =
                from type in Registered.Select(pair => pair.Key)
                from notes in type.GetCustomAttributes<ChainNotesAttribute>()
                orderby type.Assembly == entry, notes.Libraries, type.AssemblyQualifiedName
                select notes;
            return current ??= new BuildNotes(all);
        }
    }

    private static void ForEachPair(string[] items, Action<string, string> use)
    {
        for (var i = 0; i + 1 < items.Length; i += 2)
        {
            use(items[i], items[i + 1]);
        }
    }
}
