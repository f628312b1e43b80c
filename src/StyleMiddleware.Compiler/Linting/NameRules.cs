using System.Collections.Concurrent;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Checks properties, values and selectors against the tables of what CSS has.</summary>
internal sealed class NameRules
{
    // States of WebKit's scrollbars, which no specification lists.
    private static readonly string[] Scrollbar =
    [
        ":horizontal",
        ":vertical",
        ":decrement",
        ":increment",
        ":start",
        ":end",
        ":double-button",
        ":single-button",
        ":no-button",
        ":corner-present",
        ":window-inactive",
    ];

    // A site uses few values many times.
    private readonly ConcurrentDictionary<(string, string), bool> rejected = new();

    public IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        var property = node.Property;
        if (property[0] == '-')
        {
            yield break;
        }

        if (!PropertyTable.Get(property).IsKnown)
        {
            var suggestion = Spelling.Closest(property, PropertyTable.Names);
            yield return css.Report(
                Diagnostics.UnknownProperty,
                node.Name.Range,
                $"'{node.Name.Text}' is not a CSS property. {Spelling.Hint(suggestion, "Check its spelling; a custom property starts with '--'.")}",
                suggestion
            );
        }
        else if (
            Grammar.Find($"'{property}'") is { } grammar
            && rejected.GetOrAdd((property, Printer.Exact(node.Value)), _ => ValueMatcher.Rejects(grammar, node.Value))
        )
        {
            var (token, suggestion) = Mend(grammar, node.Value);
            yield return css.Report(
                Diagnostics.BadValue,
                token?.Range ?? node.Value.Range(),
                $"'{property}' does not accept '{Printer.Exact(node.Value)}'. {Spelling.Hint(suggestion, "Browsers will ignore this declaration, so correct or remove it.")}",
                suggestion
            );
        }
    }

    public static IEnumerable<Finding> Check(CssSource css, RuleNode rule)
    {
        var tokens = rule.Selectors;
        for (var i = 1; i < tokens.Count; i++)
        {
            if (
                tokens[i].Kind is not (TokenKind.Ident or TokenKind.Function)
                || !tokens[i - 1].Is(':')
                || tokens[i].Value[0] == '-'
            )
            {
                continue;
            }

            var first = tokens.At(i - 2)?.Is(':') == true ? i - 2 : i - 1;
            var name = new string(':', i - first) + tokens[i].Name;
            if (!Grammar.Pseudos.Contains(name) && !Scrollbar.Contains(name))
            {
                var suggestion = Spelling.Closest(name, Grammar.Pseudos.OrderBy(known => known.Length));
                var range = new SourceRange(tokens[first].Range.Start, tokens[i].Range.End - (tokens[i].Opens ? 1 : 0));
                yield return css.Report(
                    Diagnostics.UnknownPseudo,
                    range,
                    $"'{name}' is not a pseudo-{(i - first == 2 ? "element" : "class")}. {Spelling.Hint(suggestion, "Browsers will ignore this rule, so correct or remove it.")}",
                    suggestion
                );
            }
        }

        if (tokens.SplitAtCommas().TrueForAll(selector => SelectorFacts.PseudoElement(selector).Length > 0))
        {
            foreach (var nested in NestedRules(rule.Children))
            {
                yield return css.Report(
                    Diagnostics.NeverMatches,
                    nested.Selectors.Range(),
                    "This rule never applies: in CSS, '&' cannot stand for a pseudo-element. Write the whole selector one level up, such as '&:hover::before'."
                );
            }
        }
    }

    private static IEnumerable<RuleNode> NestedRules(IEnumerable<Node> nodes) =>
        nodes.SelectMany(node =>
            node switch
            {
                RuleNode rule => [rule],
                AtRuleNode { Children: { } children } => NestedRules(children),
                _ => [],
            }
        );

    // One token whose likely meaning makes the whole value right: a misspelt keyword, or a number without its unit.
    private static (Token?, string?) Mend(Grammar grammar, IReadOnlyList<Token> value)
    {
        var keywords = new HashSet<string>(grammar.Keywords([])) { "inherit", "initial", "unset" };
        foreach (var token in value.Take(64))
        {
            string?[] guesses = token.Kind switch
            {
                TokenKind.Ident when !keywords.Contains(token.Name) => [Spelling.Closest(token.Name, keywords)],
                TokenKind.Number => [token.Text + "px", token.Text + "ms", token.Text + "deg"],
                _ => [],
            };
            if (
                guesses
                    .OfType<string>()
                    .FirstOrDefault(guess =>
                        !ValueMatcher.Rejects(
                            grammar,
                            [.. value.SelectMany(other => other == token ? Tokenizer.ReadCss(guess) : [other])]
                        )
                    ) is
                { } mended
            )
            {
                return (token, mended);
            }
        }

        return default;
    }
}
