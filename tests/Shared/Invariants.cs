using System.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Testing;

/// <summary>
/// What must hold for any text at all. The property tests and the fuzzer both check it; a breach throws.
/// </summary>
internal static class Invariants
{
    private static readonly Parameter[] Parameters =
    [
        new("a", 0, ParameterKind.Text),
        new("b", 1, ParameterKind.Text),
        new("n", 2, ParameterKind.Simple),
    ];

    private static readonly string[] Templates =
    [
        "width: $a",
        "width: ${a}px",
        "background: u${a}",
        "background: ${a}${b}",
        "background: $a(\"/x\")",
        "content: \"<$a\" '$b'",
        "--x: $a/$b",
        "width: calc($a*$b)",
        "color: #$a",
    ];

    /// <summary>
    /// Any text gives rules or a located error, and printing then parsing is stable. Gives whether it compiled as a
    /// style.
    /// </summary>
    public static bool CheckSource(string text)
    {
        Located(text, () => CheckGlobal(text));
        Located(text, () => DefinitionCompiler.Keyframes(Parser.Parse(text), Scope.None()));
        Located(text, () => DefinitionCompiler.ViewTransition(Parser.Parse(text), Scope.None()));
        return Located(text, () => CheckStyle(text));
    }

    /// <summary>
    /// Whatever is passed as a value, the rule that comes out holds its one declaration and loads nothing. Gives how
    /// many templates took it.
    /// </summary>
    public static int CheckValue(string first, string second) =>
        Templates.Count(template =>
        {
            var parts = StyleCompiler
                .Compile(Parser.Parse(template), Scope.None() with { Parameters = Parameters })
                .Parts;
            var method = new Member("Test", MemberKind.Method, false, parts, null, ["a", "b", "n"], MemberSource.None);
            var style = new Template(
                method,
                [new(ArgumentKind.Text, first), new(ArgumentKind.Text, second), new(ArgumentKind.Simple, "1")]
            ).Fill();
            if (style.Declarations.Count == 0)
            {
                return false;
            }

            var css = Print(style) + "next{top:0}";
            var tokens = Reread(css, Tokenizer.ReadCss);
            var body = tokens.Inside(2);
            Require(
                tokens.TopLevel().Count() == 5 && tokens[tokens.EndOf(2) + 1].Text == "next",
                "a value ended its rule",
                css
            );
            Require(
                !body.TopLevel().Any(i => body[i].Is(';')) && !body.Exists(token => token.Is('!') || token.Is('{')),
                "a value ended its declaration",
                css
            );
            Require(!tokens.Exists(Urls.Loads) && !css.Contains('\0'), "a value loads something", css);
            return true;
        });

    public static string Print(Style style) => new StringBuilder().AppendRules(Composer.Rules(style)).ToString();

    private static void CheckStyle(string text)
    {
        var parts = StyleCompiler.Compile(Parser.Parse(text), Scope.None() with { Parameters = Parameters }).Parts;
        var member = new Member("Test", MemberKind.Method, false, parts, null, ["a", "b", "n"], MemberSource.None);
        var stored = TableWriter.Encode(new StyleTable([], [member], [], [], [], []));
        Require(TableWriter.Encode(TableReader.DecodeTable(stored)) == stored, "a table changed on reading", text);

        var style = new Template(
            member,
            [new(ArgumentKind.Text, "red"), new(ArgumentKind.Text, "\"x\""), new(ArgumentKind.Simple, "1")]
        ).Fill();
        foreach (var rule in Composer.Rules(style))
        {
            var css = new StringBuilder().AppendRules([rule]).ToString().Replace(Placeholder.Root, "/");
            var tokens = Reread(css + "next{}", Tokenizer.ReadCss);
            Require(!css.Contains('\0') && tokens[^3].Text == "next", "a rule reaches past its end", css);
        }
    }

    private static void CheckGlobal(string text)
    {
        static string Compile(string css)
        {
            var (nodes, scope) = (Parser.Parse(css), Scope.None());
            var declared = GlobalCompiler.CustomMediaRules(nodes).ToList();
            declared.ForEach(rule => scope.Media.Declare(rule));
            declared.ForEach(rule => scope.Media.Resolve(rule.Prelude[0]));
            return string.Concat(GlobalCompiler.Compile(nodes, scope).Select(rule => rule.Css))
                .Replace(Placeholder.Root, "~/");
        }

        var printed = Compile(text);
        var again = Reread(printed, Compile);
        Require(again == printed, $"printing is not stable, giving {again}", printed);
    }

    private static T Reread<T>(string css, Func<string, T> read)
    {
        try
        {
            return read(css);
        }
        catch (ProblemException exception) when (exception.Problem.Kind != ProblemKind.Limit)
        {
            throw new InvalidOperationException($"Printed CSS cannot be read ({exception.Message}): {css}");
        }
    }

    private static bool Located(string text, Action compile)
    {
        try
        {
            compile();
            return true;
        }
        catch (ProblemException exception)
        {
            var range = exception.Problem.Range;
            Require(
                range.Start >= 0 && range.Length > 0 && range.End <= Math.Max(text.Length, 1)
                    || exception.Problem.Kind == ProblemKind.Limit,
                $"'{exception.Message}' has no place",
                text
            );
            return false;
        }
    }

    private static void Require(bool condition, string breach, string css)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"{breach}: {css}");
        }
    }
}
