using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using static StyleMiddleware.Compiler.Tokens.PlainValues;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Writes a colour of the Design Tokens format as CSS, in its own colour space.</summary>
internal static class ColorWriter
{
    private static readonly string[] Functions = ["hsl", "hwb", "lab", "lch", "oklab", "oklch"];

    private static readonly string[] Spaces =
    [
        "srgb",
        "srgb-linear",
        "display-p3",
        "a98-rgb",
        "prophoto-rgb",
        "rec2020",
        "xyz-d65",
        "xyz-d50",
        .. Functions,
    ];

    public static string Write(Json color, ReferenceFollower references)
    {
        Json Part(string name) => references.Literal(color[name] ?? throw TokenTypes.Wrong(color, TokenTypes.Color));

        var space = Part("colorSpace").Text;
        if (!Spaces.Contains(space))
        {
            var hint = Spelling.Hint(Spelling.Closest(space, Spaces), $"Use one of {string.Join(", ", Spaces)}.");
            throw Part("colorSpace").Mistake($"There is no colour space '{space}'. {hint}");
        }

        var list = Part("components");
        var numbers = list
            .Items.Select(item => references.Literal(item).String == "none" ? (double?)null : references.NumberOf(item))
            .ToList();
        if (numbers.Count != 3)
        {
            throw list.Mistake("A colour has three components. Give its opacity as \"alpha\".");
        }

        // A colour from a wider space may lie a little outside.
        var isFunction = Functions.Contains(space);
        if (!isFunction && numbers.Exists(number => number > 2))
        {
            throw list.Mistake($"The components of {space} run from 0 to 1. Divide these by 255.");
        }

        var alpha = color["alpha"] is { } given ? references.NumberOf(given) : 1;
        if (alpha is < 0 or > 1)
        {
            throw Part("alpha").Mistake("Alpha runs from 0 to 1. Write 0.5 for 50%.");
        }

        if (space == "srgb" && numbers.TrueForAll(number => number is >= 0 and <= 1))
        {
            return InBytes([.. numbers.Select(number => (int)Math.Floor(((number ?? 0) * 255) + 0.5))], alpha);
        }

        var components = numbers.Select(
            (number, i) => number is { } value ? Digits(value) + (space is "hsl" or "hwb" && i > 0 ? "%" : "") : "none"
        );
        var start = isFunction ? space + "(" : $"color({space} ";
        return $"{start}{string.Join(" ", components)}{(alpha < 1 ? " / " + Digits(alpha) : "")})";
    }

    // Mail programs and old scripts read these forms too.
    private static string InBytes(int[] bytes, double alpha) =>
        alpha < 1
            ? $"rgba({string.Join(", ", bytes)}, {Digits(alpha)})"
            : FormattableString.Invariant($"#{bytes[0]:x2}{bytes[1]:x2}{bytes[2]:x2}");
}
