using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>The warnings that only a CSS file can get.</summary>
internal static class FileRule
{
    private const string TestsClassText =
        "The file's classes get other names in the page, so this test of the 'class' attribute does not find them. "
        + "List the classes, or keep them as they are written with ':global(.name)'.";

    /// <summary>The classes of a compilation that name a file.</summary>
    public static List<CssFileClass> ClassesIn(Compilation compilation) =>
        [
            .. compilation
                .GetSymbolsWithName(_ => true, SymbolFilter.Type)
                .Select(type => CssFileClass.Read(type, CancellationToken.None))
                .OfType<CssFileClass>(),
        ];

    /// <summary>The file as CSS to check; null if no class names it, or if it is marked as somebody else's.</summary>
    public static LintedCss? Read(AdditionalText file, IEnumerable<CssFileClass> classes, AnalyzerOptions options)
    {
        var owner = classes.FirstOrDefault(candidate => FileLoader.IsAt(file, candidate.Path));
        if (owner is null || IsGenerated(options.AnalyzerConfigOptionsProvider.GetOptions(file)))
        {
            return null;
        }

        var loaded = FileLoader.Load(owner, [file]);
        return loaded.Text is { Syntax.Errors.Count: 0 } text
            ? new LintedCss(text.Css, text.Text, IsStyle: false, Method: null) { CssFile = loaded }
            : null;
    }

    public static IEnumerable<Finding> Check(LintedCss linted)
    {
        if (linted.CssFile is not { Text: { } text } file)
        {
            return [];
        }

        var css = linted.Css;
        var names = new MemberNames(file.Class, text);
        var skipped = text.Syntax.Skipped.Select(problem =>
            css.Report(Diagnostics.Skipped, problem.Range, $"Left out, as browsers do. {problem.Message}")
        );
        var rules = linted.Blocks.SelectMany(block => block).OfType<RuleNode>();
        var classTests = rules.SelectMany(rule => ClassTests(css, rule.Selectors, names));
        var overridden = Parser.OutermostRules(linted.Nodes).SelectMany(rule => OverrideRule.Check(css, rule.Children));
        return [.. skipped, .. names.Clashes, .. classTests, .. overridden];
    }

    private static bool IsGenerated(AnalyzerConfigOptions options) =>
        options.TryGetValue("generated_code", out var text) && text.Equals("true", StringComparison.OrdinalIgnoreCase);

    // [class^="icon-"], in a file that has .icon-home.
    private static IEnumerable<Finding> ClassTests(CssSource css, IReadOnlyList<Token> selectors, MemberNames names)
    {
        for (var i = 0; i < selectors.Count; i++)
        {
            if (!selectors[i].Is('[') || selectors.Inside(i) is not [{ Name: "class" }, _, ..] test)
            {
                continue;
            }

            var sought = test.Skip(1).FirstOrDefault(token => token.Kind is TokenKind.String or TokenKind.Ident);
            if (sought is not null && names.Classes.Any(member => member.Written.Value.Contains(sought.Value.Trim())))
            {
                yield return css.Report(Diagnostics.ClassTest, test.Range(), TestsClassText);
            }
        }
    }
}
