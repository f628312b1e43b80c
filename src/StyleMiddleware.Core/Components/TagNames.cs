using System.Buffers;

namespace StyleMiddleware.Components;

/// <summary>What a styled element or component checks of the tag that its caller asks for.</summary>
internal static class TagNames
{
    private static readonly SearchValues<char> InNames = SearchValues.Create(
        "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    );

    public static bool HoldsCode(string tag) => tag.ToLowerInvariant() is "script" or "style";

    public static bool IsName(string tag) =>
        tag is [var first, ..] && char.IsAsciiLetter(first) && !tag.AsSpan().ContainsAnyExcept(InNames);
}
