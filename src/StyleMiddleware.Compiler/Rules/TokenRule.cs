using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds a <c>var()</c> that is meant for a token of the project's themes, and misses it.</summary>
internal sealed class TokenRule(ProjectThemes themes, ProjectText text)
{
    // Any short name is close to many others.
    private const int ShortestName = 6;
    private const int ShortestWord = 4;
    private const int MostNamed = 6;

    // Other people's CSS starts its names with its own, so a name that starts with one of these is the site's.
    private static readonly string[] CommonGroups =
        "color colors colour space spacing size font text radius shadow border".Split(' ');

    public IEnumerable<Finding> Check(CssSource css, DeclarationNode node) =>
        node
            .Value.IndexesOf(token => token.IsVar)
            .Select(node.Value.Inside)
            .Where(StartsWithWholeName)
            .Select(arguments => Check(css, arguments[0], hasFallback: arguments.Count > 1))
            .OfType<Finding>();

    // In var(--color-$shade) the rest of the name comes later.
    private static bool StartsWithWholeName(List<Token> arguments) =>
        arguments.At(0)?.Kind == TokenKind.Ident && arguments.At(1)?.Kind != TokenKind.Reference;

    private static string[] Words(string name) => name.TrimStart('-').Split('-');

    private static int SharedWords(string first, string second) =>
        Words(first).Zip(Words(second), string.Equals).TakeWhile(isSame => isSame).Count();

    // Scales differ by a digit or a letter on purpose, and so do words such as 'line' and 'link'.
    private static bool MayBeSlipFor(string typed, string meant)
    {
        var word = Words(meant).ElementAtOrDefault(SharedWords(typed, meant)) ?? "";
        var isOtherWord = typed.Length == meant.Length && !typed.OrderBy(c => c).SequenceEqual(meant.OrderBy(c => c));
        return word.Length >= ShortestWord && !word.Any(char.IsDigit) && (!isOtherWord || word.Length > ShortestName);
    }

    private Finding? Check(CssSource css, Token name, bool hasFallback)
    {
        // Spacing steps read their token whether or not a theme has it.
        if (name.Value.Length < ShortestName || name.Value == Numbers.SpacingToken)
        {
            return null;
        }

        // With a fallback, its writer expects that it may be missing.
        var finding = (themes.Tokens.Contains(name.Value), hasFallback) switch
        {
            (true, true) => null,
            (true, false) => Stray(css, name),
            (false, true) => Misspelt(css, name),
            (false, false) => Misspelt(css, name) ?? Missing(css, name),
        };
        return finding is null || text.MaySet(name.Value) ? null : finding;
    }

    private Finding? Misspelt(CssSource css, Token name)
    {
        if (Spelling.Closest(name.Value, themes.Tokens) is not { } token)
        {
            return null;
        }

        // Somebody else's variables start with their own short prefix, such as --bs-.
        var isForeign = Words(name.Name)[0].Length <= 2 && SharedWords(name.Name, token) == 0;
        var message = $"No theme has '{name.Value}'. Did you mean '{token}'?";
        return isForeign ? null : css.Report(Diagnostics.MisspeltToken, name.Range, message, token);
    }

    private Finding? Missing(CssSource css, Token name)
    {
        var alike = themes
            .Tokens.Where(token => SharedWords(token, name.Name) > 0)
            .OrderByDescending(token => SharedWords(token, name.Name))
            .ThenBy(token => token, StringComparer.Ordinal)
            .ToList();
        var group = Words(name.Name)[0];
        if (alike.Count == 0 || (!CommonGroups.Contains(group) && MayBeOthers(group)))
        {
            return null;
        }

        var known = string.Join(", ", alike.Take(MostNamed)) + (alike.Count > MostNamed ? ", …" : "");
        var message =
            $"No theme has '{name.Value}', and nothing else in this project sets it. Add it to the default theme, "
            + $"or use one of {known}. If it is set elsewhere, give it a fallback: 'var({name.Value}, …)'.";
        return css.Report(Diagnostics.MissingToken, name.Range, message);
    }

    // A theme often sets a few of a framework's variables, such as --bs-primary.
    private bool MayBeOthers(string group) =>
        group.Length <= 2
        || text.LinksUnseenCss
        || text.Properties.Any(property => Words(property)[0] == group && !themes.Tokens.Contains(property));

    // A misspelt key in another theme makes a token of the same slip in a style.
    private Finding? Stray(CssSource css, Token name)
    {
        var given = themes.Named(name.Value).ToList();
        if (given.Count == 0 || given.Exists(token => token.IsDefault))
        {
            return null;
        }

        bool IsLeftToDefault(string token) =>
            themes.Named(token).Any(other => other.IsDefault)
            && themes.Named(token).All(other => other.Theme != given[0].Theme);

        var candidates = themes.Tokens.Where(token => IsLeftToDefault(token) && MayBeSlipFor(name.Value, token));
        if (Spelling.Closest(name.Value, candidates) is not { } meant)
        {
            return null;
        }

        var message =
            $"'{name.Value}' has no value in the default theme: only {given[0].Key} sets it. "
            + $"Did you mean '{meant}', here and there?";
        return css.Report(Diagnostics.StrayToken, name.Range, message, meant);
    }
}
