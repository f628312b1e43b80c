using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds a <c>var()</c> that nearly names a token of the project's themes.</summary>
internal sealed class TokenRule(Compilation compilation, IReadOnlyList<AdditionalText> files)
{
    // Any short name is close to many others.
    private const int ShortestName = 6;

    private static readonly Regex Declaration = new(
        @"(?<name>--[\w-]+)\s*:|@property\s+(?<name>--[\w-]+)",
        RegexOptions.CultureInvariant
    );

    private readonly Lazy<HashSet<string>> tokens = new(() =>
        [.. SettingsTokens.In(SettingsReader.FilesIn(files)).Select(token => token.Name)]
    );

    // Searching all of the project's text is slow, but happens only once a name is under suspicion.
    private readonly Lazy<HashSet<string>> declared = new(() => [.. DeclaredNames(compilation, files)]);

    public IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        foreach (var name in VariablesIn(node.Value))
        {
            if (TokenMeantBy(name) is { } token)
            {
                var message = $"No theme in appsettings has '{name.Value}'. Did you mean '{token}'?";
                yield return css.Report(Diagnostics.MisspeltToken, name.Range, message, token);
            }
        }
    }

    private static IEnumerable<Token> VariablesIn(IReadOnlyList<Token> value) =>
        Enumerable
            .Range(0, value.Count)
            .Where(i => value[i].Is(TokenKind.Function, "var"))
            .Select(value.Inside)
            .Where(StartsWithWholeName)
            .Select(arguments => arguments[0]);

    // In var(--color-$shade) the rest of the name comes later.
    private static bool StartsWithWholeName(List<Token> arguments) =>
        arguments.At(0)?.Kind == TokenKind.Ident && arguments.At(1)?.Kind != TokenKind.Reference;

    private static IEnumerable<string> DeclaredNames(Compilation compilation, IReadOnlyList<AdditionalText> files) =>
        compilation
            .SyntaxTrees.Select(tree => tree.GetText())
            .Concat(files.Select(file => file.GetText()))
            .SelectMany(text => Declaration.Matches(text?.ToString() ?? "").Cast<Match>())
            .Select(match => match.Groups["name"].Value);

    private static string FirstWord(string name) => name.TrimStart('-').Split('-')[0];

    private string? TokenMeantBy(Token name)
    {
        // Spacing steps read their token whether or not a theme has it.
        var isExempt = name.Value.Length < ShortestName || name.Value == Numbers.SpacingToken;
        if (isExempt || tokens.Value.Contains(name.Value))
        {
            return null;
        }

        if (Spelling.Closest(name.Value, tokens.Value) is not { } token)
        {
            return null;
        }

        // Somebody else's variables start with their own short prefix, such as --bs-.
        var prefix = FirstWord(name.Name);
        var isForeign = prefix.Length <= 2 && prefix != FirstWord(token);
        return isForeign || declared.Value.Contains(name.Value) ? null : token;
    }
}
