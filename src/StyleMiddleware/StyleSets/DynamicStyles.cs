using System.Drawing;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.StyleSets;

/// <summary>Makes the style for one call of a <c>[Css]</c> method.</summary>
internal static class DynamicStyles
{
    private static readonly StyleCache<Argument> Calls = new(16 << 20, new CallComparer());

    public static IEnumerable<StyleSet> Recent => Calls.Values;

    /// <param name="method">The method.</param>
    /// <param name="identity">Text that no other method, or other version of this one, has.</param>
    /// <param name="names">The method's name, as <see cref="StyleSet.Names"/> gives it.</param>
    /// <param name="values">The arguments.</param>
    public static StyleSet Call(Member method, string identity, string[] names, ReadOnlySpan<object?> values)
    {
        var key = new Argument[values.Length + 1];
        key[^1] = new(ArgumentKind.Simple, identity);
        for (var i = 0; i < values.Length; i++)
        {
            key[i] = Print(values[i]);
        }

        if (Calls.Find(key) is { } known)
        {
            return known;
        }

        var template = new Template(method, key);
        var set = new StyleSet(template.Fill(), names, template.Warnings, isTransient: true);
        return Calls.Add(key, set, key.Sum(argument => 64 + (argument.Text.Length * 2L)));
    }

    private static Argument Print(object? value) =>
        value switch
        {
            null or double.NaN or float.NaN => Simple(""),
            string text => new(ArgumentKind.Text, text),
            Half half => Print((float)half),
            double.PositiveInfinity or double.NegativeInfinity or float.PositiveInfinity or float.NegativeInfinity =>
                new(ArgumentKind.Refused, "A number must be finite."),
            double
            or float
            or decimal
            or int
            or long
            or short
            or sbyte
            or uint
            or ulong
            or ushort
            or byte
            or BigInteger
            or Guid => Simple(Invariant(value)),
            bool flag => Simple(flag ? "true" : "false"),
            Enum member => Simple(
                string.Join(' ', member.ToString().Split(", ").Select(JsonNamingPolicy.KebabCaseLower.ConvertName))
            ),
            Uri uri => new(
                ArgumentKind.Url,
                uri.IsAbsoluteUri && !IsRootedPath(uri) && uri.Scheme != "data" ? uri.AbsoluteUri : uri.OriginalString
            ),
            CssName name => new(ArgumentKind.Simple, name.Definition.Name, name.Definition),
            TimeSpan time => Simple(Invariant(time.TotalMilliseconds) + "ms"),
            Color color => Simple(color.IsEmpty ? "" : $"#{color.R:x2}{color.G:x2}{color.B:x2}{color.A:x2}"),
            _ => new(ArgumentKind.Text, Invariant(value)),
        };

    // On Unix, new Uri("/logo.png") is a file: URI, though its author meant a path on the site.
    private static bool IsRootedPath(Uri uri) => uri.IsFile && uri.OriginalString.StartsWith('/');

    private static Argument Simple(string text) => new(ArgumentKind.Simple, text);

    private static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private sealed class CallComparer
        : IEqualityComparer<Argument[]>,
            IAlternateEqualityComparer<ReadOnlySpan<Argument>, Argument[]>
    {
        public bool Equals(Argument[]? x, Argument[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Argument[] obj) => GetHashCode(obj.AsSpan());

        public Argument[] Create(ReadOnlySpan<Argument> alternate) => alternate.ToArray();

        public bool Equals(ReadOnlySpan<Argument> alternate, Argument[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(ReadOnlySpan<Argument> alternate)
        {
            var hash = default(HashCode);
            foreach (var argument in alternate)
            {
                hash.Add(argument.Text);
            }

            return hash.ToHashCode();
        }
    }
}
