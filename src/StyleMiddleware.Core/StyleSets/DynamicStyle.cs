using StyleMiddleware.Caching;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.StyleSets;

/// <summary>A <c>[Css]</c> method, which makes a style for each list of arguments.</summary>
/// <param name="method">Its compiled form.</param>
/// <param name="name">How it is named to people.</param>
internal sealed class DynamicStyle(Member method, string name)
{
    private static readonly BoundedCache<Argument[], StyleSet> Calls = new(Budgets.MethodCalls, new CallComparer());

    // All methods share one cache, so a key ends in text that no other method, or other version of this one, has.
    private readonly Argument identity = Arguments.Simple(Guid.NewGuid().ToString("N"));
    private readonly string[] names = [name];
    private readonly NumberTemplate? numberTemplate = TemplateOf(method, [name]);

    /// <summary>The template for a method's numbers; null if it has none, or more than one parameter.</summary>
    public static NumberTemplate? TemplateOf(Member method, string[] names) =>
        method.Parameters.Count == 1 && method.Parts.All(NumberTemplate.Fits)
            ? new StyleSet(Composer.Join(method.Parts), names, [], isTransient: false).NumberTemplate
            : null;

    public StyleSet CallWith<T>(T value) =>
        (numberTemplate is null ? null : NumberedSets.Of(numberTemplate, value)) ?? Fill([value]);

    public StyleSet Call(ReadOnlySpan<object?> values) => values is [var only] ? CallWith(only) : Fill(values);

    private StyleSet Fill(ReadOnlySpan<object?> values)
    {
        var key = new Argument[values.Length + 1];
        key[^1] = identity;
        for (var i = 0; i < values.Length; i++)
        {
            key[i] = Arguments.Print(values[i]);
        }

        if (numberTemplate is not null && key[0].IsNumeral)
        {
            return NumberedSets.OfDigits(numberTemplate, key[0].Text);
        }

        if (Calls.Find(key) is { } known)
        {
            return known;
        }

        var template = new Template(method, key);
        var set = new StyleSet(template.Fill(), names, template.Warnings, isTransient: true);
        return Calls.Add(key, set, set.Bytes + key.Sum(argument => 64 + (argument.Text.Length * 2L)));
    }

    private sealed class CallComparer : IEqualityComparer<Argument[]>
    {
        public bool Equals(Argument[]? x, Argument[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Argument[] obj) =>
            obj.Aggregate(0, (hash, argument) => HashCode.Combine(hash, argument.Text));
    }
}
