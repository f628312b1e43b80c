using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware;

/// <summary>
/// An immutable style. Compose with a collection expression, which skips nulls: <c>[a, b]</c> computes what one class
/// holding the CSS of <c>a</c> and then that of <c>b</c> would.
/// </summary>
[CollectionBuilder(typeof(StyleSet), nameof(Create))]
[DebuggerDisplay("{Classes}")]
[JsonConverter(typeof(StyleSetJson))]
public sealed class StyleSet
{
    private static int lastId;

    internal StyleSet(Style style, string[] names, string[] warnings, bool isTransient)
    {
        Id = Interlocked.Increment(ref lastId);
        Style = style;
        Names = names;
        Warnings = warnings;
        IsTransient = isTransient;
    }

    internal StyleSet(NumberTemplate template, string number, int id)
    {
        Id = id;
        MadeBy = template;
        Number = number;
        Names = template.Blank.Names;
        Warnings = template.Blank.Warnings;
        IsTransient = true;
    }

    /// <summary>The style that sets nothing.</summary>
    public static StyleSet Empty { get; } = new(Style.Empty, [], [], isTransient: false);

    /// <summary>Only a hash code: two sets may share it.</summary>
    internal int Id { get; }

    /// <summary>The template that gave it, if it differs from other sets only by its <see cref="Number"/>.</summary>
    internal NumberTemplate? MadeBy { get; }

    internal string Number { get; } = "";

    /// <summary>Whether its number has come before, so that what is made of it may be worth keeping.</summary>
    internal bool Recurs { get; init; }

    /// <summary>The list that it was composed of, unless it is transient.</summary>
    internal StyleSet?[] Parts { get; init; } = [];

    /// <summary>For a set with holes: the template that fills them.</summary>
    internal NumberTemplate NumberTemplate =>
        field ?? Interlocked.CompareExchange(ref field, new NumberTemplate(this), null) ?? field;

    // Each constructor sets one of the two.
    internal Style Style => field ??= MadeBy!.StyleFor(Number);

    // Made when first needed, because many sets are only ever a part of another.
    // Of two threads that race, both must get the same rules as its required has.
    internal IReadOnlyList<Rule> Rules =>
        field ?? Interlocked.CompareExchange(ref field, Composer.Rules(Style), null) ?? field;

    /// <summary>The class list as HTML.</summary>
    internal string Classes => field ??= PlainNames.AsHtml(EscapedNames);

    internal RequiredCss RequiredCss =>
        field ??= MadeBy?.UsageFor(Number, Recurs) ?? new RequiredCss(Rules, [], Warnings);

    internal string[] Warnings { get; }

    /// <summary>The members that it was made of, as <c>Styles.Card</c>.</summary>
    internal string[] Names { get; }

    /// <summary>Whether it comes from a call with arguments, so that there may be no end of sets like it.</summary>
    internal bool IsTransient { get; }

    /// <summary>An estimate, on the high side, of the bytes that it alone keeps alive.</summary>
    internal long Bytes => 600 + (Names.Length * 8L) + Style.Markers.Sum(BytesOf) + Style.Declarations.Sum(BytesOf);

    /// <summary>Its <c>class</c> attribute, once a tag helper has made it. Core does not know that type.</summary>
    internal object? Attribute { get; set; }

    /// <summary>The chain that it was made from, if any, which only chains know how to read.</summary>
    internal object? Chain { get; init; }

    private string EscapedNames =>
        MadeBy?.ClassesFor(Number) ?? string.Join(' ', Style.Markers.Concat(Rules.Select(rule => rule.Name)));

    // Nearly always the very string that is its HTML.
    private string Text => field ??= Classes.Contains('&') ? PlainNames.AsText(EscapedNames) : Classes;

    /// <summary>The class list, for a parameter that takes one as text. It is null for null.</summary>
    /// <param name="style">The style.</param>
    [return: NotNullIfNotNull(nameof(style))]
    public static implicit operator string?(StyleSet? style) => style?.ToString();

    /// <summary>
    /// The style that a caller's <c>class</c> means, so that it can be composed. In a class list, each name of a style
    /// stands for its declarations, and any other is kept as it is.
    /// </summary>
    /// <param name="value">
    /// A style, a chain, a class list, or a sequence of those. Null and a bool mean no style.
    /// </param>
    public static StyleSet From(object? value) =>
        value switch
        {
            null or bool or "" => Empty,
            StyleSet style => style,
            string list => ClassLists.Read(list),
            IStyleSource source => source.Style,
            IEnumerable items => Create([.. items.Cast<object?>().Select(From)]),
            _ => From(value.ToString()),
        };

    /// <summary>Composes styles in order. This is what a collection expression calls.</summary>
    /// <param name="styles">The styles; nulls are skipped.</param>
    public static StyleSet Create(params ReadOnlySpan<StyleSet?> styles) => Compositions.Of(styles);

    /// <summary>Lets the compiler treat this type as a collection of styles. It yields the set itself.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IEnumerator<StyleSet?> GetEnumerator()
    {
        yield return this;
    }

    /// <summary>The class list. While rendering, this also sends the style's rules to the browser.</summary>
    public override string ToString()
    {
        Rendering.Use(RequiredCss);
        return Text;
    }

    // The name, and its copies in the class list as HTML and as text.
    private static long BytesOf(string marker) => 32 + (marker.Length * 6L);

    // A static declaration belongs to a table, which is alive anyway.
    private static long BytesOf(Declaration declaration) =>
        declaration.IsDynamic ? 600 + declaration.Values.Sum(value => value.Length * 2L) : 100;
}
