using System.Text;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.LinkedCss;

/// <summary>Names that a page must have for a state, a type or a part of a control to be there at first paint.</summary>
internal static class ImpliedNames
{
    /// <summary>The hash of the name that the simple selector at an index needs, besides any that it spells out.</summary>
    public static ulong? At(List<Token> selector, int index)
    {
        var start = selector[index];
        if (start.Is('['))
        {
            return selector.Inside(index) is [{ Kind: TokenKind.Ident, Name: "type" }, { Text: "=" }, var value]
                ? OfType(value)
                : null;
        }

        return !start.Is(':') ? null
            : selector.At(index + 1) is { Kind: TokenKind.Ident } state ? OfState(state.Name)
            : selector.At(index + 1)?.Is(':') == true && selector.At(index + 2) is { Kind: TokenKind.Ident } part
                ? OfPart(part.Name)
            : null;
    }

    private static ulong? OfType(Token value)
    {
        var text = value.Kind == TokenKind.String ? value.Text[1..^1] : value.Text;
        return text.Length > 0 && text.All(char.IsAsciiLetter) ? Type(Encoding.ASCII.GetBytes(text)) : null;
    }

    private static ulong? OfState(string name) =>
        name switch
        {
            "hover" or "active" => PageNames.HashOf(NameKind.Attribute, PageNames.Hover),
            "focus" or "focus-visible" or "focus-within" => PageNames.HashOf(NameKind.Attribute, PageNames.Focus),
            "disabled" => PageNames.HashOf(NameKind.Attribute, "disabled"u8),
            _ => null,
        };

    private static ulong? OfPart(string name) =>
        name switch
        {
            "file-selector-button" or "-webkit-file-upload-button" => Type("file"u8),
            "-webkit-color-swatch" or "-webkit-color-swatch-wrapper" => Type("color"u8),
            "-webkit-search-decoration" or "-webkit-search-cancel-button" => Type("search"u8),
            _ when name.StartsWith("-webkit-date", StringComparison.Ordinal) || name == "-webkit-inner-spin-button" =>
                PageNames.HashOf(NameKind.Tag, "input"u8),
            _ => null,
        };

    private static ulong Type(ReadOnlySpan<byte> value) => PageNames.HashOf(NameKind.Type, value);
}
