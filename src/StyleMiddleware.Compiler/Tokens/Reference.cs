using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>The two ways in which a token file names a place: <c>{color.text}</c> and <c>#/color/text</c>.</summary>
internal static class Reference
{
    /// <summary>What stands between the braces; null if the value is anything but one such reference.</summary>
    public static string? InBraces(Json value) =>
        value.String?.Trim() is ['{', .. var path, '}'] && path.IndexOfAny(['{', '}']) < 0 ? path.Trim() : null;

    /// <summary>The keys of a JSON pointer, as the fragment of a URL has it.</summary>
    public static string[] KeysOf(string fragment) =>
        [
            .. Uri.UnescapeDataString(fragment)
                .Split('/')
                .SkipWhile((key, index) => index == 0 && key.Length == 0)
                .Select(key => key.Replace("~1", "/").Replace("~0", "~")),
        ];

    /// <summary>The keys of a pointer among tokens.</summary>
    public static string[] KeysOf(Json pointer) =>
        pointer.String is ['#', .. var fragment]
            ? KeysOf(fragment)
            : throw pointer.Mistake(
                "Among tokens, a reference is '{group.token}', or a $ref that starts with '#/'. To use another file's "
                    + "tokens, list both files in a resolver."
            );

    /// <summary>A member or an item.</summary>
    public static Json? Step(Json from, string key) =>
        from.Kind == JsonKind.Array && key.All(char.IsDigit) && int.TryParse(key, out var index)
            ? from.Items.ElementAtOrDefault(index)
            : from[key];
}
