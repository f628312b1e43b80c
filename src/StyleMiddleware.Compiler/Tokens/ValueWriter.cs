using System.Globalization;
using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using static StyleMiddleware.Compiler.Tokens.TokenTypes;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Writes one token's value as CSS. A reference stays a <c>var()</c>, so that it follows the themes.</summary>
internal sealed class ValueWriter(Resolution resolution, PlacedToken token)
{
    private static readonly Regex InnerReference = new(@"\{([^{}]+)\}");
    private static readonly Regex PartName = new("^[A-Za-z]+$");

    private static readonly Dictionary<string, string?> TypographyParts = new()
    {
        ["fontFamily"] = FontFamily,
        ["fontSize"] = Dimension,
        ["fontWeight"] = FontWeight,
        ["letterSpacing"] = Dimension,

        // The format says a number, and many files have a dimension.
        ["lineHeight"] = null,
    };

    private readonly ReferenceFollower references = new(resolution, token);

    /// <exception cref="JsonMistake">The value does not suit its type, or a reference is wrong.</exception>
    public TokenValue Write()
    {
        var declared = token.Node.Body["$type"];
        var value = references.Follow(token.Node.Value, out var target, out var suffix);
        if (target is not null && suffix.Length == 0)
        {
            var named = Checked(target, value, TokenTypes.Read(declared));
            var parts = named.Parts.Select(part => new KeyValuePair<string, string>(part.Key, target.Read(part.Key)));
            return new(named.Type ?? TokenTypes.Read(declared), target.Read(), [.. parts]);
        }

        var type = TokenTypes.Read(declared ?? token.GroupType);
        var mayBeText = type is null && (declared ?? token.GroupType) is not null;
        return type == Typography ? WriteTypography(value)
            : mayBeText && value.String is { } text && !InnerReference.IsMatch(text)
                ? new(null, PlainValues.CssOrString(value), [])
            : new(type, Write(token.Node.Value, type), []);
    }

    private string Write(Json written, string? type)
    {
        var value = references.Follow(written, out var target, out var suffix);
        if (target is not null)
        {
            Checked(target, value, suffix.Length == 0 ? type : null);
            return target.Read(suffix);
        }

        return (type ?? TypeByShape(value), value.Kind) switch
        {
            (_, JsonKind.String) => PlainValues.Text(value, WithReferences(value), type),
            (null, JsonKind.Boolean) => value.Text,
            (null or Number or FontWeight or Dimension, JsonKind.Number) => PlainValues.Text(
                value,
                PlainValues.Digits(references.NumberOf(value)),
                type
            ),
            (Color, JsonKind.Object) => ColorWriter.Write(value, references),
            (Dimension or Duration, JsonKind.Object) => PlainValues.Text(value, WithUnit(value, type), type),
            (FontFamily, JsonKind.Array) => List(value, FontFamily, item => Write(item, FontFamily)),
            (CubicBezier, JsonKind.Array) => WriteCurve(value),

            // CSS has no pattern of dashes for a border.
            (StrokeStyle, JsonKind.Object) when value["dashArray"] is { } dashes => Dashed(references.Literal(dashes)),
            (Border, JsonKind.Object) => Parts(
                value,
                Border,
                new("width", Dimension),
                new("style", StrokeStyle),
                new("color", Color)
            ),
            (Transition, JsonKind.Object) => Parts(
                value,
                Transition,
                new("duration", Duration),
                new("timingFunction", CubicBezier, "ease"),
                new("delay", Duration, "0s")
            ),
            (Shadow, JsonKind.Object) => WriteShadow(value),
            (Shadow, JsonKind.Array) => List(value, Shadow, item => Write(NoList(item, Shadow), Shadow)),
            (Gradient, JsonKind.Array) => List(value, Gradient, item => Write(NoList(item, Gradient), Gradient)),
            (Gradient, JsonKind.Object) => WriteStop(value),
            _ => throw Wrong(value, type),
        };
    }

    // Files leave types out, and these shapes can mean only one thing.
    private static string? TypeByShape(Json value) =>
        value["colorSpace"] is not null ? Color
        : value["unit"] is not null ? Dimension
        : null;

    private TokenValue Checked(PlacedToken target, Json reference, string? wanted)
    {
        var value = resolution.ValueOf(target, reference);
        return Fits(value.Type, wanted)
            ? value
            : throw reference.Mistake(
                $"'{target.Id}' is a {value.Type}, where a {wanted} is needed. Name a token of that type."
            );
    }

    private string WithReferences(Json value) => InnerReference.Replace(value.Text, match =>
        {
            var target = resolution.Find(match.Groups[1].Value.Trim(), value);
            Checked(target, value, wanted: null);
            return target.Read();
        });

    // Android's dp is the same idealised pixel.
    private string WithUnit(Json value, string? type)
    {
        var number = references.NumberOf(value["value"] ?? throw Wrong(value, type ?? Dimension));
        var unit = references.Literal(value["unit"] ?? throw Wrong(value, type ?? Dimension)).String;
        return unit is not null && unit.All(c => char.IsLetter(c) || c == '%')
            ? PlainValues.Digits(number) + (unit == "dp" ? "px" : unit)
            : throw Wrong(value, type ?? Dimension);
    }

    private static string List(Json list, string type, Func<Json, string> write) =>
        list.Items.Count > 0 ? string.Join(", ", list.Items.Select(write))
        : type == Shadow ? "none"
        : throw Wrong(list, type);

    private Json NoList(Json item, string type) =>
        references.Follow(item, out _, out _).Kind == JsonKind.Array ? throw Wrong(item, type) : item;

    private string Dashed(Json dashes)
    {
        List(dashes, StrokeStyle, dash => Write(dash, Dimension));
        return "dashed";
    }

    private string WriteCurve(Json value)
    {
        var numbers = value.Items.Select(references.NumberOf).ToList();
        return numbers is [>= 0 and <= 1, _, >= 0 and <= 1, _]
            ? $"cubic-bezier({string.Join(", ", value.Items.Select(item => Write(item, Number)))})"
            : throw Wrong(value, CubicBezier);
    }

    private string WriteShadow(Json value)
    {
        var inset = value["inset"] is { } flag ? references.Literal(flag) : null;
        if (inset is { Kind: not JsonKind.Boolean })
        {
            throw inset.Mistake("Write true or false.");
        }

        var parts = Parts(
            value.With(value.Members.Where(member => member.Name != "inset")),
            Shadow,
            new("offsetX", Dimension),
            new("offsetY", Dimension),
            new("blur", Dimension, "0px"),
            new("spread", Dimension, "0px"),
            new("color", Color)
        );
        return inset?.Text == "true" ? "inset " + parts : parts;
    }

    private string WriteStop(Json stop)
    {
        var position = stop["position"] ?? throw Wrong(stop, Gradient);
        references.Follow(position, out var target, out _);
        var place = target is null
            ? PlainValues.Digits(100 * Math.Min(1, Math.Max(0, references.NumberOf(position)))) + "%"
            : $"calc(clamp(0, {Write(position, Number)}, 1) * 100%)";
        return $"{Write(stop["color"] ?? throw Wrong(stop, Gradient), Color)} {place}";
    }

    private string Parts(Json value, string type, params Part[] parts)
    {
        var names = parts.Select(part => part.Name).ToList();
        if (value.Members.FirstOrDefault(member => !names.Contains(member.Name)) is { } stray)
        {
            var hint = Spelling.Hint(Spelling.Closest(stray.Name, names), $"Use {string.Join(", ", names)}.");
            throw stray.Key.Mistake($"A {type} has no '{stray.Name}'. {hint}");
        }

        return string.Join(
            " ",
            parts.Select(part =>
                value[part.Name] is { } given
                    ? Write(given, part.Type)
                    : part.Otherwise ?? throw value.Mistake($"This {type} lacks '{part.Name}'. Add it.")
            )
        );
    }

    // The token itself is a value for 'font', made of its parts so that it follows when one of them is overridden.
    private TokenValue WriteTypography(Json value)
    {
        var parts = new Dictionary<string, string>();
        foreach (var member in value.Members)
        {
            var isKnown = TypographyParts.TryGetValue(member.Name, out var type);
            var meant = isKnown ? null : Spelling.Closest(member.Name, TypographyParts.Keys);
            if (meant is not null || !PartName.IsMatch(member.Name))
            {
                throw member.Key.Mistake($"A typography has no '{member.Name}'. {Spelling.Hint(meant, "Remove it.")}");
            }

            parts[ReferenceFollower.SuffixOf(member.Name)] =
                member.Name == "lineHeight" ? WriteLineHeight(member.Value) : Write(member.Value, type);
        }

        string Read(string before, string part) => parts.ContainsKey(part) ? before + token.Read(part) : "";
        var font =
            Read("", "-font-weight") + Read(" ", "-font-size") + Read("/", "-line-height") + Read(" ", "-font-family");
        return parts.Count == 0
            ? throw Wrong(value, Typography)
            : new(Typography, font.Length == 0 ? "inherit" : font.Trim(), [.. parts]);
    }

    private string WriteLineHeight(Json written)
    {
        var value = references.Follow(written, out var target, out var suffix);
        var isLength = target is null
            ? value.Kind != JsonKind.Number
                && !double.TryParse(value.String, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            : suffix.Length == 0 && resolution.ValueOf(target, value).Type == Dimension;
        return Write(written, isLength ? Dimension : Number);
    }

    /// <param name="Name">Its key in a composite value.</param>
    /// <param name="Type">Its type.</param>
    /// <param name="Otherwise">What it is where a file leaves it out.</param>
    private sealed record Part(string Name, string Type, string? Otherwise = null);
}
