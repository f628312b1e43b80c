using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Mail;

/// <summary>Writes compact CSS in the forms that mail programs read. The facts are those of caniemail.com.</summary>
internal sealed partial class MailCss
{
    // Gmail drops each style element that goes past 16 kB in all.
    private const int SafeBytes = 16_000;

    private readonly MailValues values;
    private readonly PhysicalSides? sides;

    private MailCss(string css, bool isLeftToRight)
    {
        values = new MailValues(knowsRem: !RootFontSize().IsMatch(css), isDark: css.Contains("color-scheme:dark"));
        sides = css.Contains("writing-mode:") ? null : new(isLeftToRight && !css.Contains("direction:rtl"));
    }

    /// <summary>
    /// The text of one style element, or of two. Then the first holds what is safe, and the second holds all, for the
    /// programs that keep it.
    /// </summary>
    /// <param name="globals">What stands before the mail's own rules.</param>
    /// <param name="own">Those rules.</param>
    /// <param name="isLeftToRight">Whether the mail is surely written so.</param>
    public static string[] Elements(string globals, string own, bool isLeftToRight)
    {
        var mail = new MailCss(globals + own, isLeftToRight);
        try
        {
            var before = mail.Statements(Tokenizer.ReadCss(globals)).ToList();
            var after = mail.Statements(Tokenizer.ReadCss(own)).ToList();
            var safeOwn = string.Concat(after.Where(IsSafe));
            var safe = string.Concat(before.Where(IsSafe)) + safeOwn;
            safe = Encoding.UTF8.GetByteCount(safe) <= SafeBytes ? safe : safeOwn;
            var all = string.Concat([.. before, .. after]);
            return safe == all || safe.Length == 0 ? [all] : [safe, all];
        }
        catch (ProblemException)
        {
            // Past the tokenizer's limits, the CSS stays a browser's.
            return [globals + own];
        }
    }

    private static bool IsSafe(string statement) => !Risky().IsMatch(statement);

    private static string Head(List<Token> tokens)
    {
        var text = string.Concat(tokens.Select(token => token.Text));
        return text.StartsWith("@media", StringComparison.Ordinal)
            ? Range().Replace(text, range => MinAndMax(range.Groups))
            : text;
    }

    private static string MinAndMax(GroupCollection range)
    {
        string Bound(string sign, string pixels, bool isLower)
        {
            // A bound that is not included lies just inside.
            var inset = sign.EndsWith('=') ? 0 : .02;
            var bound = double.Parse(pixels, CultureInfo.InvariantCulture) + (isLower ? inset : -inset);
            return $"({(isLower ? "min" : "max")}-{range["name"].Value}:{MailValues.Print(bound)}px)";
        }

        string?[] bounds =
        [
            range["a"].Success ? Bound(range["before"].Value, range["a"].Value, range["before"].Value[0] == '<') : null,
            range["b"].Success ? Bound(range["after"].Value, range["b"].Value, range["after"].Value[0] == '>') : null,
        ];
        return bounds is [null, null] ? range[0].Value : string.Join(" and ", bounds.OfType<string>());
    }

    [GeneratedRegex(
        @"(?<!not |or )\(((?<a>\d+(\.\d+)?)px ?(?<before>[<>]=?) ?)?"
            + @"(?<name>width|height)( ?(?<after>[<>]=?) ?(?<b>\d+(\.\d+)?)px)?\)(?! or)"
    )]
    private static partial Regex Range();

    [GeneratedRegex(@"(html|:root)(,[^{}]*)?\{([^}]*;)?font(-size)?:")]
    private static partial Regex RootFontSize();

    // Other at-rules, one inside another, nesting, newer selectors and newer colours.
    [GeneratedRegex(
        @"^@(?!media)|\{[^""]*@|^[^@][^{]*\{[^""]*\{|^[^{]*[<\\]"
            + @"|:(is|where|has)\(|(color-mix|lab|lch|hwb|color)\(|\(from ",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Risky();

    private IEnumerable<string> Statements(List<Token> tokens)
    {
        var start = 0;
        foreach (var index in tokens.TopLevel())
        {
            var opensBlock = tokens[index].Is('{') && !tokens[start].IsDashedIdent;
            if (opensBlock)
            {
                var inside = string.Concat(Statements(tokens.Inside(index))).TrimEnd(';');
                yield return $"{Head(tokens[start..index])}{{{inside}}}";
            }
            else if (tokens[index].Is(';'))
            {
                yield return Declaration(tokens[start..index]);
            }

            start = opensBlock || tokens[index].Is(';') ? tokens.EndOf(index) + 1 : start;
        }

        if (start < tokens.Count)
        {
            yield return Declaration(tokens[start..]);
        }
    }

    private string Declaration(List<Token> tokens)
    {
        if (tokens is not [{ Kind: TokenKind.Ident, IsDashedIdent: false } property, { Text: ":" }, ..])
        {
            return string.Concat(tokens.Select(token => token.Text)) + ";";
        }

        var isImportant = tokens is [.., { Text: "!" }, { Name: "important" }];
        var value = Tokenizer.ReadCss(values.Rewrite(tokens[2..^(isImportant ? 2 : 0)]));
        var words = value
            .TopLevel()
            .Select(index =>
                value[index].IsSpace
                    ? "\n"
                    : string.Concat(value[index..(value.EndOf(index) + 1)].Select(token => token.Text))
            );
        var split = string.Concat(words).Split('\n');
        var physical = sides?.Rewrite(property.Name, split) ?? [(property.Name, string.Join(' ', split))];
        return string.Concat(
            physical.Select(side => $"{side.Property}:{side.Value}{(isImportant ? " !important" : "")};")
        );
    }
}
