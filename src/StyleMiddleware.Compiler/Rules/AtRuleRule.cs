using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds at-rules that browsers drop, and conditions that can never hold. Unknown features pass.</summary>
internal sealed class AtRuleRule(Compilation compilation)
{
    private static readonly string[] Conditions = ["media", "container", "supports", "layer", "starting-style"];

    // Besides the conditions and those that stand only at the top level.
    private static readonly string[] Others = ["color-profile", "document", "viewport"];

    private static readonly string[] Sizes =
    [
        .. from size in new[] { "width", "height", "inline-size", "block-size" }
        from limit in new[] { "", "min-", "max-" }
        select limit + size,
    ];

    private static readonly string[] Features =
    [
        .. Sizes,
        .. "orientation prefers-color-scheme prefers-reduced-motion prefers-contrast forced-colors".Split(' '),
    ];

    // The later of two definitions holds.
    private readonly Lazy<ILookup<string, string>> media = new(() =>
        CustomMedia
            .Defaults.Concat(CompiledTables.Of(compilation).SelectMany(table => table.CustomMedia))
            .ToLookup(query => query.Key, query => query.Value)
    );

    public IEnumerable<Finding> Check(CssSource css, AtRuleNode rule) =>
        rule.Keyword.Name switch
        {
            "media" => [.. QueryRule.Check(css, rule.Prelude), .. BareNames(css, rule), .. InFeatures(css, rule)],
            "container" or "custom-media" => InFeatures(css, rule),
            "supports" => BareDeclaration(css, rule),
            ['-', ..] => [],

            // In a style or a file, an unknown statement has a diagnostic already.
            _ when rule.Children is null => [],
            var name when rule.IsGroup || !NestedAtRule.IsCondition(rule) || Others.Contains(name) => [],
            _ => [Unknown(css, rule)],
        };

    private static Finding NeverHolds(CssSource css, SourceRange range, string problem, string? mended) =>
        css.Report(
            Diagnostics.NeverHolds,
            range,
            $"This condition never holds: {problem} {Spelling.Hint(mended, "Write its size out.")}",
            mended
        );

    private static IEnumerable<Finding> BareDeclaration(CssSource css, AtRuleNode rule) =>
        rule.Prelude.TopLevel().Any(i => rule.Prelude[i].Is(':'))
            ?
            [
                NeverHolds(
                    css,
                    rule.Prelude.Range(),
                    "a declaration stands in brackets.",
                    $"({Printer.Exact(rule.Prelude)})"
                ),
            ]
            : [];

    private Finding Unknown(CssSource css, AtRuleNode rule)
    {
        var name = rule.Keyword.Name;
        var query = rule.Prelude switch
        {
            [] => media.Value.Contains("--" + name) ? $"@media (--{name})" : ConditionRule.AtRuleFor(name),
            [var size] when name is "screen" or "breakpoint" && media.Value.Contains("--" + size.Name) =>
                $"@media (--{size.Name})",
            _ => null,
        };
        var meant = query
            ?? (Spelling.Closest(name, [.. Conditions, "keyframes", "font-face"]) is { } known ? "@" + known : null);
        var hint = Spelling.Hint(meant, "Write a condition such as '@media (--md)' or '@container (width > 30rem)'.");
        var end = query is not null && rule.Prelude.Count > 0 ? rule.Prelude.Range().End : rule.Keyword.Range.End;
        var message = $"CSS has no '{rule.Keyword.Text}', so browsers drop all that it holds. {hint}";
        return css.Report(Diagnostics.UnknownAtRule, rule.Keyword.Range with { End = end }, message, meant);
    }

    // A browser takes the md of '@media md' for an unknown kind of medium.
    private IEnumerable<Finding> BareNames(CssSource css, AtRuleNode rule) =>
        from index in rule.Prelude.TopLevel()
        let word = rule.Prelude[index]
        where
            word
                is {
                    Kind: TokenKind.Ident or TokenKind.Dimension,
                    Name: not ("print" or "screen" or "all" or "and" or "or" or "not" or "only")
                }
        where media.Value.Contains("--" + word.Text)
        select NeverHolds(
            css,
            word.Range,
            "a custom media query stands in brackets, with its dashes.",
            $"(--{word.Text})"
        );

    // Inside style(…), any name and any number may be right.
    private IEnumerable<Finding> InFeatures(CssSource css, AtRuleNode rule) =>
        rule
            .Prelude.WithBrackets()
            .Select(
                (each, index) =>
                    each.Token.Is('(') && each.Open.All(outer => outer.Is('(')) ? InFeature(css, rule, index) : null
            )
            .OfType<Finding>();

    private Finding? InFeature(CssSource css, AtRuleNode rule, int index)
    {
        var inside = rule.Prelude.Inside(index);
        var feature = inside.FindAll(token => !token.IsGap);
        var whole = new SourceRange(rule.Prelude[index].Range.Start, rule.Prelude[rule.Prelude.EndOf(index)].Range.End);
        var isContainer = rule.Keyword.Name == "container";
        var isSize = feature.Exists(token => Sizes.Contains(token.Name)) && !feature.Exists(token => token.Opens);
        return feature switch
        {
            [var name] when isContainer && QueryNamed(name) is { } query => NeverHolds(
                css,
                whole,
                "only @media knows a custom media query.",
                WidthQuery.Read(query) is null ? null : query
            ),
            [{ IsDashedIdent: true }, { Text: ":" }, ..] when isContainer => NeverHolds(
                css,
                whole,
                "a custom property is asked with style().",
                $"style({Printer.Exact(inside)})"
            ),
            [var name, { IsNumeric: true } size] when isSize => NeverHolds(
                css,
                inside.Range(),
                "a ':' is missing.",
                $"{name.Text}: {size.Text}"
            ),
            [{ Kind: TokenKind.Ident } name, { Text: ":" }, ..]
                when !Features.Contains(name.Name) && Spelling.Closest(name.Name, Features) is { } meant => NeverHolds(
                css,
                name.Range,
                $"there is no feature '{name.Text}'.",
                meant
            ),

            // QueryRule reports this one for @media.
            _ when isSize
                    && rule.Keyword.Name != "media"
                    && feature.Find(token => token is { Kind: TokenKind.Number, Amount: not 0 }) is { } number =>
                NeverHolds(css, number.Range, "a length needs a unit.", number.Text + "px"),
            _ => null,
        };
    }

    // A container may have a feature of that name, such as (orientation).
    private string? QueryNamed(Token name) =>
        name.IsDashedIdent ? media.Value[name.Value].LastOrDefault() ?? ""
        : CustomMedia.IsBreakpoint("--" + name.Text) ? media.Value["--" + name.Text].Last()
        : null;
}
