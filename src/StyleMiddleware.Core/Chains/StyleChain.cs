using System.Diagnostics;
using JetBrains.Annotations;
using StyleMiddleware.Chains;
using StyleMiddleware.Chains.Interpolated;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware;

/// <summary>
/// A style written as C#, starting from <c>Sx</c>: <c>Sx.Display.Flex.Gap(2).Hover(Sx.Color("red"))</c>. It means the
/// CSS of its steps, in order. It is immutable, and converts to a <see cref="StyleSet"/>.
/// </summary>
[DebuggerDisplay("{Style.Classes}")]
public readonly partial struct StyleChain
{
    private readonly ChainNode? last;

    // A chain's only dynamic value, if that is a number. Its nodes leave it open, so all numbers share them.
    private readonly string? number;

    private StyleChain(ChainNode last, string? number)
    {
        this.last = last;
        this.number = number;
    }

    private StyleSet Style
    {
        get
        {
            var set = last is null ? StyleSet.Empty : ChainNodes.SetOf(last);
            return number is null ? set : NumberedSets.OfDigits(set.NumberTemplate, number);
        }
    }

    /// <summary>The style that a chain means.</summary>
    /// <param name="chain">The chain.</param>
    public static implicit operator StyleSet(StyleChain chain) => chain.Style;

    /// <summary><c>condition { style }</c>.</summary>
    /// <param name="condition">A constant selector or at-rule: <c>&amp;:nth-child(2)</c>, <c>@media print</c>.</param>
    /// <param name="style">What applies then.</param>
    /// <exception cref="ArgumentException">The condition is not a constant, or not one condition.</exception>
    public StyleChain When(
        [LanguageInjection(InjectedLanguage.CSS, Prefix = ".a{", Suffix = "{}}")] string condition,
        StyleSet? style
    )
    {
        ArgumentNullException.ThrowIfNull(condition);
        return Nest(new Step(StepKind.Condition, condition) { Style = style });
    }

    /// <summary><c>$marker:state &amp; { style }</c>.</summary>
    /// <param name="marker">The <c>[Marker]</c> that the ancestor has.</param>
    /// <param name="state">A constant such as <c>:hover</c> or <c>[open]</c>; empty for any.</param>
    /// <param name="style">What applies then.</param>
    public StyleChain WhenAncestor(StyleSet? marker, string state, StyleSet? style) =>
        Relate(nameof(WhenAncestor), marker, state, style);

    /// <summary><c>&amp;:has($marker:state) { style }</c>.</summary>
    /// <param name="marker">The <c>[Marker]</c> that the descendant has.</param>
    /// <param name="state">A constant such as <c>:invalid</c>; empty for any.</param>
    /// <param name="style">What applies then.</param>
    public StyleChain WhenDescendant(StyleSet? marker, string state, StyleSet? style) =>
        Relate(nameof(WhenDescendant), marker, state, style);

    /// <summary><c>$marker:state ~ &amp;, &amp;:has(~ $marker:state) { style }</c>.</summary>
    /// <param name="marker">The <c>[Marker]</c> that an earlier or later sibling has.</param>
    /// <param name="state">A constant such as <c>:checked</c>; empty for any.</param>
    /// <param name="style">What applies then.</param>
    public StyleChain WhenSibling(StyleSet? marker, string state, StyleSet? style) =>
        Relate(nameof(WhenSibling), marker, state, style);

    /// <summary><c>@include $style;</c>, which composes as a list does.</summary>
    /// <param name="style">Any style; null leaves the step out.</param>
    public StyleChain With(StyleSet? style) => Nest(new Step(StepKind.Include, nameof(With)) { Style = style });

    /// <summary>The style, with <c>!important</c> on each of its declarations.</summary>
    /// <param name="style">Any style; null leaves the step out.</param>
    public StyleChain Important(StyleSet? style) =>
        Nest(new Step(StepKind.Important, nameof(Important)) { Style = style });

    /// <summary><c>name: value</c>, for a custom or unknown property. A number gets no unit.</summary>
    /// <param name="name">Such as <c>--accent</c>.</param>
    /// <param name="value">The value; null leaves the step out.</param>
    /// <exception cref="ArgumentException">The name is not that of a property.</exception>
    public StyleChain Set(string name, StyleValue? value)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Declare(name, NumberForm.Plain, value);
    }

    /// <inheritdoc cref="Set(string, StyleValue?)"/>
    public StyleChain Set<T>(string name, T value) => Set(name, (StyleValue?)StyleValue.From(value));

    /// <inheritdoc cref="Set(string, StyleValue?)"/>
    public StyleChain Set(string name, InterpolatedValue value) => Set(name, value.ToValue());

    /// <summary>The class list. While rendering, this also sends the style's rules to the browser.</summary>
    public override string ToString() => Style.ToString();

    internal StyleChain Declare(string property, NumberForm form, StyleValue? value) =>
        value is { IsEmpty: false } given
            ? Then(new Step(StepKind.Declaration, property) { Form = form, Value = given })
            : this;

    internal StyleChain Keyword(string property, string keyword) =>
        Then(new Step(StepKind.Declaration, property) { Value = StyleValue.Keyword(keyword) });

    internal StyleChain Expand(string shorthand, StyleValue? value = null)
    {
        var parts = ShorthandTable.Declarations[shorthand];
        if (value is not { IsEmpty: false } && Array.Exists(parts, static part => part.Value is null))
        {
            return this;
        }

        var chain = this;
        foreach (var part in parts)
        {
            chain = part.Value is { } css
                ? chain.Keyword(part.Property, css)
                : chain.Declare(part.Property, part.Form, value);
        }

        return chain;
    }

    internal StyleChain Under(string shorthand, StyleSet? style) => When(ShorthandTable.Heads[shorthand], style);

    internal StyleChain UnderTheme(string axis, string theme, StyleSet? style) =>
        Nest(new Step(StepKind.Theme, theme) { Value = StyleValue.From(axis), Style = style });

    private StyleChain Relate(string relation, StyleSet? marker, string state, StyleSet? style)
    {
        ArgumentNullException.ThrowIfNull(state);
        if (marker is null)
        {
            return this;
        }

        var value = StyleValue.From(state);
        return Nest(
            new Step(StepKind.Relation, relation)
            {
                Value = value,
                Marker = marker,
                Style = style,
            }
        );
    }

    private StyleChain Nest(string step, StyleSet? style) => Nest(new Step(StepKind.Fixed, step) { Style = style });

    private StyleChain Nest(in Step step) => step.Style is null ? this : Then(step);

    private StyleChain Then(in Step step)
    {
        if (last is null || number is null)
        {
            return ChainNodes.Open(last, step) is { } open
                ? new(open, step.Text)
                : new(ChainNodes.Next(last, step), null);
        }

        var next = ChainNodes.Next(last, step);
        return next.IsTransient ? new(ChainNodes.Next(ChainNodes.Close(last, number), step), null) : new(next, number);
    }
}
