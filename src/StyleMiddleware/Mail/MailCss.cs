using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Files;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Mail;

/// <summary>Writes styles in the forms that mail programs read. The facts are those of caniemail.com.</summary>
internal sealed partial class MailCss
{
    // Gmail drops each style element that goes past 16 kB in all.
    private const int SafeBytes = 16_000;
    private const string Important = "!important";

    private readonly List<Rule> rules;
    private readonly Func<Declaration, IEnumerable<PropertyValue>> propertiesOf;
    private readonly List<Piece> globals;
    private readonly MailValues values;
    private readonly PhysicalSides? sides;

    /// <param name="rules">The mail's own rules, in order.</param>
    /// <param name="propertiesOf">Gives what a declaration sets, as browsers get it.</param>
    /// <param name="globalCss">What stands before them. Tables hold it as text.</param>
    /// <param name="tokens">The theme's values by name.</param>
    /// <param name="isLeftToRight">Whether the mail is surely written so.</param>
    public MailCss(
        IReadOnlyList<Rule> rules,
        Func<Declaration, IEnumerable<PropertyValue>> propertiesOf,
        string globalCss,
        Dictionary<string, string> tokens,
        bool isLeftToRight
    )
    {
        this.rules = [.. MailPriority.Raise(rules)];
        this.propertiesOf = propertiesOf;
        globals = Outline.OfCompiled(globalCss);

        var pieces = globals.SelectMany(WithNested).ToList();
        var own = rules.SelectMany(rule => rule.Declarations).SelectMany(propertiesOf);
        var all = pieces.Select(piece => piece.Declaration).OfType<PropertyValue>().Concat(own).ToList();
        var registered = pieces.Select(piece => piece.Head.Replace("@property ", ""));
        var variables = all.Select(set => set.Property).Concat(registered).Where(name => name is ['-', '-', ..]);
        values = new(new(tokens), [.. variables.Select(name => name[2..])], KnowsRem: !pieces.Exists(SizesRoot));

        // A token that a rule also sets stays a variable, so it needs its value.
        var kept = tokens.Where(token => values.Variables.Contains(token.Key) || token.Key == TokenName.ColorScheme);
        var root = kept.Select(token => new PropertyValue(ThemeCss.Property(token.Key), token.Value)).ToList();
        var rootCss = string.Join(';', root.Select(set => $"{set.Property}:{set.Value}"));
        globals.InsertRange(0, Outline.OfCompiled(root.Count == 0 ? "" : $":root{{{rootCss}}}"));

        bool Sets(string property, string start) =>
            root.Concat(all)
                .Any(set =>
                    set.Property == property && values.Rewrite(set.Value).StartsWith(start, StringComparison.Ordinal)
                );

        values = values with { IsDark = IsDark(globals, values) };
        sides = Sets("writing-mode", "") ? null : new(isLeftToRight && !Sets("direction", "rtl"));
    }

    /// <summary>
    /// The text of one style element, or of two. Then the first holds what is safe, and the second holds all, for the
    /// programs that keep it.
    /// </summary>
    public string[] Elements()
    {
        var before = globals.ConvertAll(piece => Piece.Print([piece], Print));
        var safeOwn = Print(rules.SelectMany(SafePart));
        var safe = string.Concat(before.Where(IsSafe)) + safeOwn;
        safe = Encoding.UTF8.GetByteCount(safe) <= SafeBytes ? safe : safeOwn;
        var all = string.Concat(before) + Print(rules);
        return safe == all || safe.Length == 0 ? [all] : [safe, all];
    }

    private static IEnumerable<Piece> WithNested(Piece piece) =>
        (piece.Children ?? []).SelectMany(WithNested).Prepend(piece);

    private static IEnumerable<PropertyValue> OnRoot(Piece rule) =>
        RootSelector().IsMatch(rule.Head)
            ? (rule.Children ?? []).Select(piece => piece.Declaration).OfType<PropertyValue>()
            : [];

    private static bool SizesRoot(Piece rule) =>
        OnRoot(rule).Any(set => set is { Property: "font" or "font-size", Value: not ("100%" or "16px" or "1rem") });

    // A scheme that also allows light is the reader's choice, and most read mail on white.
    private static bool IsDark(List<Piece> globals, MailValues values)
    {
        var scheme = globals.SelectMany(OnRoot).LastOrDefault(set => set.Property == TokenName.ColorScheme).Value;
        var allowed = values.Rewrite(values.Tokens.GetValueOrDefault(TokenName.ColorScheme) ?? scheme ?? "");
        return allowed.Contains("dark") && !allowed.Contains("light");
    }

    private static bool IsSafe(string statement) => !Risky().IsMatch(statement);

    [GeneratedRegex("(^|,)(html|:root)(,|$)")]
    private static partial Regex RootSelector();

    // Other at-rules, one inside another, nesting, and newer queries, selectors and colours.
    [GeneratedRegex(
        @"^@(?!media)|\{[^""]*@|^[^@][^{]*\{[^""]*\{|^[^{]*[<\\]"
            + @"|^@media[^{]*([>=]| or |not \(|\(\()|:(is|where|has)\(|(color-mix|lab|lch|hwb|color)\("
            + @"|(rgb|hsl)a?\((?![-\w.%]+(,[-\w.%]+){2,3}\))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Risky();

    private IEnumerable<Rule> SafePart(Rule rule)
    {
        bool IsSafeValue(Declaration whole, string value) =>
            IsSafe(Print([new Rule([whole with { Values = [value] }], rule.Name)]));

        // A fallback stays where the value after it does not.
        Declaration WithSafeValues(Declaration whole) =>
            whole with
            {
                Values = [.. whole.Values.Where(value => IsSafeValue(whole, value))],
            };

        var safe = rule.Declarations.Select(WithSafeValues).Where(declaration => declaration.Values.Count > 0).ToList();
        return safe.Count == 0 ? [] : [new Rule(safe, rule.Name)];
    }

    private string Print(IEnumerable<Rule> own)
    {
        Declaration ForMail(Declaration declaration) =>
            declaration with
            {
                Conditions = [.. declaration.Conditions.Select(head => new Condition(Head(head.Text)))],
            };

        var forMail = own.Select(rule => new Rule([.. rule.Declarations.Select(ForMail)], rule.Name));
        return new StringBuilder().AppendRules(forMail, Print).ToString();
    }

    private string Print(Declaration declaration) =>
        string.Join(
            ';',
            propertiesOf(declaration).Select(set => Print(set.Property, set.Value, declaration.Important))
        );

    private string Print(Piece piece) =>
        piece.Declaration switch
        {
            null => Head(piece.Head),
            { } set when set.Value.EndsWith(Important, StringComparison.Ordinal) => Print(
                set.Property,
                set.Value[..^Important.Length],
                isImportant: true
            ),
            { } set => Print(set.Property, set.Value, isImportant: false),
        };

    private string Print(string property, string written, bool isImportant)
    {
        var worked = (values with { TakesFractions = property is "line-height" or "opacity" }).Rewrite(written);
        var value = ValueRanges.Clamp(property, written, worked) is { Length: > 0 } text ? text : " ";
        var physical = sides?.Rewrite(property, value) ?? [(property, value)];
        return string.Join(
            ';',
            physical.Select(side => $"{side.Property}:{side.Value}{(isImportant ? " " + Important : "")}")
        );
    }

    // A style query compares values, which are rewritten where they are set.
    private string Head(string text) =>
        text.Split(' ')[0] switch
        {
            "@media" => MailQueries.Rewrite(text),
            "@container" when text.Contains("style(") => values.Rewrite(text),
            _ => text,
        };
}
