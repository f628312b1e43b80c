using System.Drawing;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using StyleMiddleware.Language.Dynamic;

namespace StyleMiddleware.StyleSets;

/// <summary>Prints .NET values as CSS, the same in any culture.</summary>
internal static class Arguments
{
    private static readonly Argument Infinite = new(ArgumentKind.Refused, "A number must be finite.");

    public static Argument Print(object? value) =>
        value switch
        {
            null or double.NaN or float.NaN => Simple(""),
            string text => new(ArgumentKind.Text, text),
            Half half => Print((float)half),
            double.PositiveInfinity or double.NegativeInfinity => Infinite,
            float.PositiveInfinity or float.NegativeInfinity => Infinite,
            double or float or decimal or BigInteger or Guid => Simple(Invariant(value)),
            int or long or short or sbyte or uint or ulong or ushort or byte => Simple(Invariant(value)),
            bool flag => Simple(flag ? "true" : "false"),
            Enum member => Simple(Keywords(member)),
            Uri uri => new(ArgumentKind.Url, Address(uri)),
            CssName name => new(ArgumentKind.Simple, name.Definition.Name, name.Definition),
            TimeSpan time => Simple(Invariant(time.TotalMilliseconds) + "ms"),
            Color color => Simple(color.IsEmpty ? "" : $"#{color.R:x2}{color.G:x2}{color.B:x2}{color.A:x2}"),
            _ => new(ArgumentKind.Text, Invariant(value)),
        };

    public static Argument Simple(string text) => new(ArgumentKind.Simple, text);

    // Flags give several names.
    private static string Keywords(Enum member) =>
        string.Join(' ', member.ToString().Split(", ").Select(JsonNamingPolicy.KebabCaseLower.ConvertName));

    private static string Address(Uri uri)
    {
        if (!uri.IsAbsoluteUri || uri.Scheme == "data")
        {
            return uri.OriginalString;
        }

        // On Unix, new Uri("/logo.png") is a file: URI, though its author meant a path on the site.
        var isRootedPath = uri.IsFile && uri.OriginalString.StartsWith('/');
        return isRootedPath ? uri.OriginalString : uri.AbsoluteUri;
    }

    private static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
