using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using StyleMiddleware.Caching;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware.Chains;

/// <summary>
/// What a step takes, where C# finds no one type for it, as in <c>wide ? 400 : "auto"</c>. It is also the parameter
/// type for an abbreviation that passes any value on.
/// </summary>
public readonly struct StyleValue
{
    private StyleValue(Argument argument, ValueSort sort)
    {
        Argument = argument;
        Sort = sort;
    }

    /// <summary>Stands for a dynamic number that the chain holds itself.</summary>
    internal static StyleValue Open { get; } = new(Arguments.Simple("0"), ValueSort.OpenNumber);

    internal Argument Argument { get; }

    internal ValueSort Sort { get; }

    internal bool IsEmpty => string.IsNullOrWhiteSpace(Argument.Text);

#pragma warning disable CS1591 // Each gives the value itself.
    public static implicit operator StyleValue(string? value) => From(value);

    public static implicit operator StyleValue(int value) => From(value);

    public static implicit operator StyleValue(long value) => From(value);

    public static implicit operator StyleValue(float value) => From(value);

    public static implicit operator StyleValue(double value) => From(value);

    public static implicit operator StyleValue(decimal value) => From(value);

    public static implicit operator StyleValue(bool value) => From(value);

    public static implicit operator StyleValue(Enum? value) => From(value);

    public static implicit operator StyleValue(TimeSpan value) => From(value);

    public static implicit operator StyleValue(Color value) => From(value);

    public static implicit operator StyleValue(Uri? value) => From(value);

    public static implicit operator StyleValue(CssName? value) => From(value);
#pragma warning restore CS1591

    internal static StyleValue Keyword(string keyword) => new(Arguments.Simple(keyword), ValueSort.Keyword);

    internal static StyleValue From<T>(T value)
    {
        if (typeof(T) == typeof(StyleValue))
        {
            return Unsafe.As<T, StyleValue>(ref value);
        }

        return Printed<T>.IsRemembered ? Printed<T>.Of(value) : Print(value);
    }

    internal static StyleValue OfDigits(string digits) => new(Arguments.Simple(digits), ValueSort.Number);

    private static StyleValue Print(object? value)
    {
        if (value is StyleSet or StyleChain)
        {
            throw new ArgumentException("A style is not a value. Add it to a chain with .With(style).", nameof(value));
        }

        var argument = Arguments.Print(value);
        var isNumber = value is not null && IsNumber(value.GetType()) && argument.Kind == ArgumentKind.Simple;
        return value switch
        {
            StyleValue ready => ready,
            string => new(argument, ValueSort.Text),
            CssName => new(argument, ValueSort.Name),
            Enum or bool => new(argument, ValueSort.Word),
            not null when isNumber && argument.Text.Length > 0 => Number(value),
            _ => new(argument, ValueSort.Other),
        };
    }

    private static StyleValue Number(object value) => OfDigits(Numbers.Digits(value));

    private static bool IsNumber(Type type)
    {
        var isBuiltIn = !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;
        return isBuiltIn || type == typeof(Half) || type == typeof(BigInteger);
    }

    /// <summary>Remembers the text of plain values, so that a step which was run before allocates nothing.</summary>
    private static class Printed<T>
    {
        public static readonly bool IsRemembered = IsPlain(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T));

        private static readonly BoundedCache<Key, StyleValue?> Known = new(Budgets.ChainValues);
        private static Sightings? seen;

        public static StyleValue Of(T value) => Known.Find(new Key(value)) ?? Remember(new Key(value), Print(value));

        private static StyleValue Remember(Key key, StyleValue printed)
        {
            var isFlooded = Known.Generation > 0;
            if (!isFlooded || (seen ??= new()).HasComeBefore(key.GetHashCode()))
            {
                Known.Add(key, printed, 64);
            }

            return printed;
        }

        // Equal values of any other type may print differently.
        private static bool IsPlain(Type type)
        {
            Type[] others = [typeof(bool), typeof(Enum), typeof(TimeSpan), typeof(Color), typeof(Guid)];
            return IsNumber(type) || type.IsEnum || others.Contains(type);
        }

        // A dictionary takes no null key.
        private readonly record struct Key(T Value);
    }
}

/// <summary>What a value was, which decides whether it can be a constant.</summary>
internal enum ValueSort
{
    /// <summary>Never a constant: a URL, a colour, a time or the text of any other object.</summary>
    Other,
    Keyword,
    Name,
    Number,
    OpenNumber,

    /// <summary>An enum or a bool.</summary>
    Word,
    Text,
}
