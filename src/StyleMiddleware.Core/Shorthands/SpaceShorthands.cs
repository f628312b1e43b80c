using StyleMiddleware.Chains;
using StyleMiddleware.Chains.Interpolated;

namespace StyleMiddleware.Shorthands;

/// <summary>Short names for gaps, and for the sides at which a line of text starts and ends.</summary>
public static class SpaceShorthands
{
    /// <summary><c>column-gap: value</c>. A number is steps of the token <c>spacing</c>.</summary>
    public static StyleChain GapX(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(GapX), value);

    /// <inheritdoc cref="GapX(in StyleChain, StyleValue?)"/>
    public static StyleChain GapX<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(GapX), StyleValue.From(value));

    /// <inheritdoc cref="GapX(in StyleChain, StyleValue?)"/>
    public static StyleChain GapX(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(GapX), value.ToValue());

    /// <summary><c>row-gap: value</c>. A number is steps of the token <c>spacing</c>.</summary>
    public static StyleChain GapY(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(GapY), value);

    /// <inheritdoc cref="GapY(in StyleChain, StyleValue?)"/>
    public static StyleChain GapY<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(GapY), StyleValue.From(value));

    /// <inheritdoc cref="GapY(in StyleChain, StyleValue?)"/>
    public static StyleChain GapY(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(GapY), value.ToValue());

    /// <summary><c>padding-inline-start: value</c>. A number is steps of the token <c>spacing</c>.</summary>
    public static StyleChain Ps(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(Ps), value);

    /// <inheritdoc cref="Ps(in StyleChain, StyleValue?)"/>
    public static StyleChain Ps<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(Ps), StyleValue.From(value));

    /// <inheritdoc cref="Ps(in StyleChain, StyleValue?)"/>
    public static StyleChain Ps(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(Ps), value.ToValue());

    /// <summary><c>padding-inline-end: value</c>. A number is steps of the token <c>spacing</c>.</summary>
    public static StyleChain Pe(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(Pe), value);

    /// <inheritdoc cref="Pe(in StyleChain, StyleValue?)"/>
    public static StyleChain Pe<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(Pe), StyleValue.From(value));

    /// <inheritdoc cref="Pe(in StyleChain, StyleValue?)"/>
    public static StyleChain Pe(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(Pe), value.ToValue());

    /// <summary><c>margin-inline-start: value</c>. A number is steps of the token <c>spacing</c>.</summary>
    public static StyleChain Ms(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(Ms), value);

    /// <inheritdoc cref="Ms(in StyleChain, StyleValue?)"/>
    public static StyleChain Ms<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(Ms), StyleValue.From(value));

    /// <inheritdoc cref="Ms(in StyleChain, StyleValue?)"/>
    public static StyleChain Ms(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(Ms), value.ToValue());

    /// <summary><c>margin-inline-end: value</c>. A number is steps of the token <c>spacing</c>.</summary>
    public static StyleChain Me(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(Me), value);

    /// <inheritdoc cref="Me(in StyleChain, StyleValue?)"/>
    public static StyleChain Me<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(Me), StyleValue.From(value));

    /// <inheritdoc cref="Me(in StyleChain, StyleValue?)"/>
    public static StyleChain Me(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(Me), value.ToValue());
}
