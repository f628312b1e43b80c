using System.Globalization;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Follows the references in the value of one token.</summary>
internal sealed class ReferenceFollower(Resolution resolution, PlacedToken reader)
{
    // A pointer may lead into its own token, so only a count can tell a cycle.
    private const int MostSteps = 500;

    private int steps;

    /// <summary>What a part of a typography adds to its token's name.</summary>
    public static string SuffixOf(string part) => "-" + Identifiers.KeywordOf(part);

    /// <summary>Follows pointers into values, up to a plain value or to a reference that can stay a <c>var()</c>.</summary>
    /// <param name="value">Where to start.</param>
    /// <param name="target">The token that such a reference names.</param>
    /// <param name="suffix">Which part of it, if not the whole.</param>
    public Json Follow(Json value, out PlacedToken? target, out string suffix)
    {
        suffix = "";
        while (value["$ref"] is { } pointer)
        {
            target = resolution.Find(pointer, out var rest);
            if (rest is [] or ["$value"])
            {
                return pointer;
            }

            if (rest is ["$value", var part] && IsPart(target, part, pointer))
            {
                suffix = SuffixOf(part);
                return pointer;
            }

            value = Inside(target, rest, pointer);
        }

        target = Reference.InBraces(value) is { } id ? resolution.Find(id, value) : null;
        return value;
    }

    /// <summary>The value itself, at the end of any references. It is for what CSS cannot take from a <c>var()</c>.</summary>
    public Json Literal(Json value)
    {
        while (true)
        {
            if (value["$ref"] is { } pointer)
            {
                var target = resolution.Find(pointer, out var rest);
                value = Inside(target, rest is [] ? ["$value"] : rest, pointer);
            }
            else if (Reference.InBraces(value) is { } id)
            {
                value = Inside(resolution.Find(id, value), ["$value"], value);
            }
            else
            {
                return value;
            }
        }
    }

    public double NumberOf(Json written) =>
        Literal(written) is { Kind: JsonKind.Number } number
        && double.TryParse(number.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && Math.Abs(value) < 1e15
            ? value
            : throw TokenTypes.Wrong(written, TokenTypes.Number);

    private bool IsPart(PlacedToken token, string part, Json pointer) =>
        token != reader && resolution.ValueOf(token, pointer).Parts.Any(known => known.Key == SuffixOf(part));

    private Json Inside(PlacedToken token, string[] keys, Json reference)
    {
        if (++steps > MostSteps)
        {
            throw reference.Mistake(
                "This reference leads back to itself, or through too many others. Write the value itself."
            );
        }

        var value = keys[0] == "$value" ? token.Node.Value : token.Node.Body[keys[0]];
        foreach (var key in keys.Skip(1))
        {
            value = value is null ? null : Reference.Step(Literal(value), key);
        }

        return value
            ?? throw reference.Mistake($"'{token.Id}' has no '{string.Join("/", keys)}'. Name a part that it has.");
    }
}
