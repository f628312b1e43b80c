using StyleMiddleware.Chains;
using StyleMiddleware.Chains.Interpolated;

namespace StyleMiddleware.Shorthands;

// Every shorthand takes its chain by 'in', so that C# prefers a project's own step of the same name.
/// <summary>Short names for sizes.</summary>
public static class SizeShorthands
{
    /// <summary><c>min-width: value</c>. A number is pixels.</summary>
    public static StyleChain MinW(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(MinW), value);

    /// <inheritdoc cref="MinW(in StyleChain, StyleValue?)"/>
    public static StyleChain MinW<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(MinW), StyleValue.From(value));

    /// <inheritdoc cref="MinW(in StyleChain, StyleValue?)"/>
    public static StyleChain MinW(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(MinW), value.ToValue());

    /// <summary><c>max-width: value</c>. A number is pixels.</summary>
    public static StyleChain MaxW(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(MaxW), value);

    /// <inheritdoc cref="MaxW(in StyleChain, StyleValue?)"/>
    public static StyleChain MaxW<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(MaxW), StyleValue.From(value));

    /// <inheritdoc cref="MaxW(in StyleChain, StyleValue?)"/>
    public static StyleChain MaxW(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(MaxW), value.ToValue());

    /// <summary><c>min-height: value</c>. A number is pixels.</summary>
    public static StyleChain MinH(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(MinH), value);

    /// <inheritdoc cref="MinH(in StyleChain, StyleValue?)"/>
    public static StyleChain MinH<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(MinH), StyleValue.From(value));

    /// <inheritdoc cref="MinH(in StyleChain, StyleValue?)"/>
    public static StyleChain MinH(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(MinH), value.ToValue());

    /// <summary><c>max-height: value</c>. A number is pixels.</summary>
    public static StyleChain MaxH(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(MaxH), value);

    /// <inheritdoc cref="MaxH(in StyleChain, StyleValue?)"/>
    public static StyleChain MaxH<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(MaxH), StyleValue.From(value));

    /// <inheritdoc cref="MaxH(in StyleChain, StyleValue?)"/>
    public static StyleChain MaxH(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(MaxH), value.ToValue());

    /// <summary><c>width: value; height: value</c>. A number is pixels.</summary>
    public static StyleChain Square(this in StyleChain chain, StyleValue? value) => chain.Expand(nameof(Square), value);

    /// <inheritdoc cref="Square(in StyleChain, StyleValue?)"/>
    public static StyleChain Square<T>(this in StyleChain chain, T value) =>
        chain.Expand(nameof(Square), StyleValue.From(value));

    /// <inheritdoc cref="Square(in StyleChain, StyleValue?)"/>
    public static StyleChain Square(this in StyleChain chain, InterpolatedValue value) =>
        chain.Expand(nameof(Square), value.ToValue());

    /// <summary>
    /// <c>grid-template-columns: repeat(count, minmax(0, 1fr))</c>: equal columns, for <c>Display.Grid</c>.
    /// </summary>
    public static StyleChain GridCols(this in StyleChain chain, int? count) =>
        chain.Expand(nameof(GridCols), StyleValue.From(count));
}
