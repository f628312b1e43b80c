using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>The types of the Design Tokens format.</summary>
internal static class TokenTypes
{
    public const string Color = "color";
    public const string Dimension = "dimension";
    public const string Duration = "duration";
    public const string Number = "number";
    public const string FontFamily = "fontFamily";
    public const string FontWeight = "fontWeight";
    public const string CubicBezier = "cubicBezier";
    public const string StrokeStyle = "strokeStyle";
    public const string Border = "border";
    public const string Transition = "transition";
    public const string Shadow = "shadow";
    public const string Gradient = "gradient";
    public const string Typography = "typography";

    private static readonly Dictionary<string, string> Examples = new()
    {
        [Color] = """ "#0a58ca" or { "colorSpace": "srgb", "components": [0, 0.4, 0.8] } """,
        [Dimension] = """ "16px" or { "value": 16, "unit": "px" } """,
        [Duration] = """ "200ms" or { "value": 200, "unit": "ms" } """,
        [Number] = "1.5",
        [FontFamily] = """ "Inter" or [ "Inter", "sans-serif" ] """,
        [FontWeight] = """ a number from 1 to 1000, or a name such as "semi-bold" """,
        [CubicBezier] = "[0.5, 0, 1, 1], with the first and third from 0 to 1",
        [StrokeStyle] = """ "solid", or { "dashArray": […], "lineCap": "round" } """,
        [Border] = """{ "width": …, "style": …, "color": … }""",
        [Transition] = """{ "duration": …, "delay": …, "timingFunction": … }""",
        [Shadow] = """{ "offsetX": …, "offsetY": …, "blur": …, "spread": …, "color": … }, or a list of those""",
        [Gradient] = """[ { "color": …, "position": 0 }, … ]""",
        [Typography] = """{ "fontFamily": …, "fontSize": …, "fontWeight": …, "letterSpacing": …, "lineHeight": … }""",
    };

    /// <summary>Null for none, and for a tool's own, such as <c>string</c>.</summary>
    public static string? Read(Json? type)
    {
        if (type?.String is not { } name)
        {
            return null;
        }

        if (Examples.ContainsKey(name))
        {
            return name;
        }

        return Spelling.Closest(name, Examples.Keys) is { } meant && name != meant + "s"
            ? throw type.Mistake($"There is no type '{name}'. Did you mean '{meant}'?")
            : null;
    }

    /// <summary>Whether a token of one type can stand where another is wanted. Tools give weights as numbers.</summary>
    public static bool Fits(string? type, string? wanted) =>
        type is null || wanted is null || type == wanted || (type == Number && wanted == FontWeight);

    public static JsonMistake Wrong(Json value, string? type) =>
        value.Mistake(
            type is null
                ? $"This value needs a $type, on its token or on a group: one of {string.Join(", ", Examples.Keys)}."
                : $"This is not a {type}. Write {Examples[type].Trim()}."
        );
}
