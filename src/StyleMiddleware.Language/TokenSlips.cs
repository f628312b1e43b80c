using System.Text.RegularExpressions;

namespace StyleMiddleware.Language;

/// <summary>A token as the settings have it.</summary>
/// <param name="Theme">The keys of its theme, such as <c>Themes:dark</c>.</param>
/// <param name="Path">Its keys under that.</param>
/// <param name="Value">Its value.</param>
internal sealed record WrittenToken(string Theme, string Path, string Value)
{
    public string Name { get; } = TokenName.For(Path);

    public bool IsDefault => AxisName.IsDefault(Theme.Split(':').Last());
}

/// <param name="Token">Where it is.</param>
/// <param name="Problem">What is wrong, and the fix.</param>
/// <param name="IsInValue">Whether the value is wrong, and not the key.</param>
internal sealed record TokenSlip(WrittenToken Token, string Problem, bool IsInValue = false);

/// <summary>Finds tokens that are valid and cannot be meant, for the build and the running app alike.</summary>
internal sealed class TokenSlips
{
    // With a fallback, its writer expects that it may be missing.
    private static readonly Regex Variable = new(@"var\(\s*--(?<name>[\w-]+)\s*\)", RegexOptions.IgnoreCase);

    private readonly HashSet<string> below;
    private readonly HashSet<string> defaults;
    private readonly HashSet<string> all;
    private readonly HashSet<string> read;
    private readonly ILookup<string, string> byTheme;
    private readonly Lazy<ILookup<string, string>> byOtherWords;

    private TokenSlips(IReadOnlyList<WrittenToken> tokens, IEnumerable<string> known)
    {
        below = [.. known];
        defaults = [.. tokens.Where(token => token.IsDefault).Select(token => token.Name), .. below];
        all = [.. defaults, .. tokens.Select(token => token.Name)];
        read = [.. tokens.SelectMany(ReadBy)];
        byTheme = tokens.ToLookup(token => token.Theme, token => token.Name, StringComparer.OrdinalIgnoreCase);
        byOtherWords = new(() =>
            all.SelectMany(Patterns, (name, pattern) => new KeyValuePair<string, string>(pattern, name))
                .ToLookup(pair => pair.Key, pair => pair.Value)
        );
    }

    /// <param name="tokens">What to check.</param>
    /// <param name="known">The names of the tokens that these are laid over.</param>
    public static IEnumerable<TokenSlip> In(IReadOnlyList<WrittenToken> tokens, IEnumerable<string> known)
    {
        var slips = new TokenSlips(tokens, known);

        // A pasted token file would otherwise give a warning for each of its lines.
        var foreign = tokens
            .Select(ForeignKey)
            .OfType<TokenSlip>()
            .GroupBy(slip => slip.Problem, (_, alike) => alike.First());
        return foreign
            .Concat(tokens.Select(slips.MisspeltKey).OfType<TokenSlip>())
            .Concat(tokens.SelectMany(slips.MisspeltVariables));
    }

    /// <summary>Only the keys that nearly name another token.</summary>
    public static IEnumerable<TokenSlip> InKeys(IReadOnlyList<WrittenToken> tokens, IEnumerable<string> known) =>
        tokens.Select(new TokenSlips(tokens, known).MisspeltKey).OfType<TokenSlip>();

    private static TokenSlip? ForeignKey(WrittenToken token)
    {
        var keys = token.Path.ToLowerInvariant().Split(':');
        if (keys is ["extends" or "$extends" or "extend" or "inherits"])
        {
            return new(
                token,
                "A theme cannot extend another, so this is printed as a token. "
                    + "What a theme leaves out comes from 'default': repeat the other theme's tokens here."
            );
        }

        return keys.Any(key => key is "$value" or "$type" or "$description" or "$ref" or "$extends")
            ? new(
                token,
                "Keys such as $value and $type belong to the Design Tokens format, and here become part of a token's "
                    + "name. Write the value itself, as in \"accent\": \"#0a58ca\", or keep those tokens in a file "
                    + "and name it in [ThemeTokens(\"…\")]."
            )
            : null;
    }

    private static IEnumerable<string> ReadBy(WrittenToken token) =>
        Variable.Matches(token.Value).Cast<Match>().Select(match => match.Groups["name"].Value.ToLowerInvariant());

    // The name with each of its words left open in turn.
    private static IEnumerable<string> Patterns(string name)
    {
        var words = name.Split('-');
        return words
            .Take(Limits.Depth)
            .Select((_, open) => string.Join("-", words.Select((word, i) => i == open ? "*" : word)));
    }

    // Scales differ by a digit or a letter on purpose, and so do short words such as 'line' and 'link'.
    private static bool IsSlipFor(string typed, string meant)
    {
        var hasSameLetters = typed.OrderBy(c => c).SequenceEqual(meant.OrderBy(c => c));
        var isLikely =
            hasSameLetters
            || Math.Abs(typed.Length - meant.Length) == 1
            || (typed.Length == meant.Length && typed.Length > 6);
        var isOtherSize = typed.TrimStart('x') == meant.TrimStart('x');
        var shared = meant.Intersect(typed).Count();
        return meant.Length >= 4
            && isLikely
            && shared >= meant.Distinct().Count() - 1
            && !isOtherSize
            && !(typed + meant).Any(char.IsDigit)
            && Spelling.Closest(typed, [meant]) is not null;
    }

    private IEnumerable<string> Near(string name) =>
        Patterns(name)
            .SelectMany(
                (pattern, open) =>
                    byOtherWords.Value[pattern].Where(other => IsSlipFor(name.Split('-')[open], other.Split('-')[open]))
            );

    private TokenSlip? MisspeltKey(WrittenToken token)
    {
        var (overridden, lack) = token.IsDefault ? (below, "overrides nothing") : (defaults, "the default theme lacks");
        if (overridden.Count == 0 || overridden.Contains(token.Name) || read.Contains(token.Name))
        {
            return null;
        }

        var meant = Near(token.Name)
            .FirstOrDefault(name => overridden.Contains(name) && !byTheme[token.Theme].Contains(name));
        return meant is null
            ? null
            : new(token, $"This sets '--{token.Name}', which {lack}. Did you mean '--{meant}'?");
    }

    private IEnumerable<TokenSlip> MisspeltVariables(WrittenToken token) =>
        from name in ReadBy(token).Distinct()
        where !all.Contains(name)
        let meant = Near(name).FirstOrDefault(other => other != token.Name)
        where meant is not null
        select new TokenSlip(token, $"No theme has '--{name}'. Did you mean '--{meant}'?", IsInValue: true);
}
