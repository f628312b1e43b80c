using System.Collections.Concurrent;
using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Checks a property and its value against the tables of what CSS has.</summary>
internal sealed class DeclarationRule
{
    private const int MostTokensTried = 64;

    // Whether a declaration's text is rejected. A site uses few values many times.
    private readonly ConcurrentDictionary<string, bool> rejected = new();

    public IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        var property = node.Property;
        if (property[0] == '-')
        {
            return [];
        }

        if (!PropertyTable.Get(property).IsKnown)
        {
            return [ReportProperty(css, node)];
        }

        if (GrammarTable.ForProperty(property) is not { } grammar)
        {
            return [];
        }

        var text = $"{property}:{Printer.Exact(node.Value)}";
        var isRejected = rejected.GetOrAdd(text, _ => ValueMatcher.Rejects(grammar, node.Value));
        return isRejected ? [ReportValue(css, node, grammar)] : [];
    }

    private static Finding ReportProperty(CssSource css, DeclarationNode node)
    {
        var suggestion = Spelling.Closest(node.Property, PropertyTable.Names);
        var hint = Spelling.Hint(suggestion, "Check its spelling; a custom property starts with '--'.");
        var message = $"'{node.Name.Text}' is not a CSS property. {hint}";
        return css.Report(Diagnostics.UnknownProperty, node.Name.Range, message, suggestion);
    }

    private static Finding ReportValue(CssSource css, DeclarationNode node, Grammar grammar)
    {
        var slip = FindSlip(grammar, node.Value);
        var hint = Spelling.Hint(slip?.Meant, "Browsers will ignore this declaration, so correct or remove it.");
        var message = $"'{node.Property}' does not accept '{Printer.Exact(node.Value)}'. {hint}";
        return css.Report(Diagnostics.BadValue, slip?.Written.Range ?? node.Value.Range(), message, slip?.Meant);
    }

    // One token whose likely meaning makes the whole value right: a misspelt keyword, or a number without its unit.
    private static Slip? FindSlip(Grammar grammar, IReadOnlyList<Token> value)
    {
        HashSet<string> keywords = [.. GrammarTable.KeywordsOf(grammar), "inherit", "initial", "unset"];
        return value
            .Take(MostTokensTried)
            .SelectMany(token => Guesses(token, keywords).Select(guess => new Slip(token, guess)))
            .FirstOrDefault(slip => !ValueMatcher.Rejects(grammar, slip.MendedIn(value)));
    }

    private static IEnumerable<string> Guesses(Token token, HashSet<string> keywords)
    {
        if (token.Kind == TokenKind.Number)
        {
            return (Units.SuggestsEm(token.Amount) ? Units.Usual.Prepend("em") : Units.Usual).Select(unit =>
                token.Text + unit
            );
        }

        var isUnknownWord = token.Kind == TokenKind.Ident && !keywords.Contains(token.Name);
        return isUnknownWord && Spelling.Closest(token.Name, keywords) is { } keyword ? [keyword] : [];
    }

    private sealed record Slip(Token Written, string Meant)
    {
        public List<Token> MendedIn(IReadOnlyList<Token> value) =>
            [.. value.SelectMany(token => token == Written ? Tokenizer.ReadCss(Meant) : [token])];
    }
}
