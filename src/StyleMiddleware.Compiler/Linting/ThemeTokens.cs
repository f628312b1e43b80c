using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>The tokens in a project's appsettings files, for catching a <c>var()</c> that nearly names one.</summary>
internal sealed class ThemeTokens(Compilation compilation, IReadOnlyList<AdditionalText> files)
{
    private static readonly Regex Declared = new(
        @"(--[\w-]+)\s*:|@property\s+(--[\w-]+)",
        RegexOptions.CultureInvariant
    );

    private readonly Lazy<HashSet<string>> tokens = new(() =>
        [
            .. files
                .Where(file => Regex.IsMatch(file.Path, @"(^|[\\/])appsettings[^\\/]*\.json$", RegexOptions.IgnoreCase))
                .SelectMany(file => Read(file.GetText()?.ToString() ?? "")),
        ]
    );

    // Searching all of the project's text is slow, but happens only once a name is under suspicion.
    private readonly Lazy<HashSet<string>> declared = new(() =>
        [
            .. compilation
                .SyntaxTrees.Select(tree => tree.GetText())
                .Concat(files.Select(file => file.GetText()))
                .SelectMany(text => Declared.Matches(text?.ToString() ?? "").Cast<Match>())
                .Select(match => match.Groups[1].Value + match.Groups[2].Value),
        ]
    );

    public IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        foreach (var i in Enumerable.Range(0, node.Value.Count).Where(i => node.Value[i].Is(TokenKind.Function, "var")))
        {
            // Somebody else's variables start with their own short prefix, such as --bs-.
            if (
                node.Value.Inside(i) is var arguments
                && arguments.At(0) is { Kind: TokenKind.Ident, Value.Length: > 5 } name
                && arguments.At(1)?.Kind != TokenKind.Reference
                && !tokens.Value.Contains(name.Value)
                && Spelling.Closest(name.Value, tokens.Value) is { } token
                && (Prefix(name.Name) == Prefix(token) || Prefix(name.Name).Length > 2)
                && !declared.Value.Contains(name.Value)
            )
            {
                yield return css.Report(
                    Diagnostics.MisspeltToken,
                    name.Range,
                    $"No theme in appsettings has '{name.Value}'. Did you mean '{token}'?",
                    token
                );
            }
        }
    }

    private static string Prefix(string name) => name.TrimStart('-').Split('-')[0];

    // No JSON library is sure to be present in the compiler's process, but JSON with comments reads well enough as CSS tokens.
    private static IEnumerable<string> Read(string json)
    {
        try
        {
            return
            [
                .. Paths(Tokenizer.ReadSource(json).FindAll(token => !token.IsSpace), "")
                    .Select(path => path.Split([':'], 4))
                    .Where(keys =>
                        keys.Length == 4
                        && $"{keys[0]}:{keys[1]}".Equals("AtomicStyles:Themes", StringComparison.OrdinalIgnoreCase)
                    )
                    .Select(keys => "--" + TokenName.For(keys[3])),
            ];
        }
        catch (ProblemException)
        {
            return [];
        }
    }

    private static IEnumerable<string> Paths(List<Token> value, string path) =>
        value.At(0) switch
        {
            { } open when open.Is('{') => value
                .Inside(0)
                .SplitAtCommas()
                .Where(pair => pair.Count > 2)
                .SelectMany(pair => Paths(pair.Trim(2, pair.Count), $"{path}{pair[0].Value}:")),
            { } open when open.Is('[') => value
                .Inside(0)
                .SplitAtCommas()
                .SelectMany((item, index) => Paths(item, $"{path}{index}:"))
                .Append(path.TrimEnd(':')),
            _ => [path.TrimEnd(':')],
        };
}
