using StyleMiddleware.Language;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Themes;

/// <summary>Checks the themes in the options and makes a <see cref="ThemeSet"/> of them.</summary>
internal static class ThemeReader
{
    public static ThemeSet Read(AtomicStylesOptions options, CustomMedia customMedia)
    {
        var names = options.Themes.Values.SelectMany(tokens => tokens.Keys).Select(TokenName.For).ToHashSet();
        if (options.Themes.Count > Limits.Themes || names.Count > Limits.ThemeTokens)
        {
            throw SettingsException.For(
                "Themes",
                FormattableString.Invariant(
                    $"This is past the limit of {Limits.Themes} themes and {Limits.ThemeTokens:N0} token names. Give each tenant's tokens through RequestTokens."
                )
            );
        }

        if (
            options.ThemeMedia.Keys.FirstOrDefault(name => !options.Themes.ContainsKey(name) && !IsDefault(name)) is
            { } stray
        )
        {
            throw SettingsException.For(
                $"ThemeMedia:{stray}",
                $"There is no theme '{stray}'. {Spelling.Hint(Spelling.Closest(stray, options.Themes.Keys), "Add it under Themes, or remove this entry.")}"
            );
        }

        var set = new ThemeSet([
            .. options
                .Themes.Keys.Union([ThemeSet.Default], StringComparer.OrdinalIgnoreCase)
                .OrderBy(name => IsDefault(name) ? "" : name, StringComparer.OrdinalIgnoreCase)
                .Select(name => new Theme(
                    name.Trim(),
                    options.Themes.TryGetValue(name, out var tokens) ? Tokens(name, tokens, names) : [],
                    options.ThemeMedia.TryGetValue(name, out var query) ? Media(name, query, customMedia) : null
                )),
        ]);
        foreach (var theme in set.Themes)
        {
            RejectCycles(set, theme);
        }

        return set;
    }

    private static bool IsDefault(string name) => name.Equals(ThemeSet.Default, StringComparison.OrdinalIgnoreCase);

    private static Dictionary<string, ThemeToken> Tokens(
        string theme,
        IDictionary<string, string> values,
        HashSet<string> names
    )
    {
        var tokens = new Dictionary<string, ThemeToken>();
        foreach (var (path, value) in values)
        {
            var (key, name) = ($"Themes:{theme}:{path}", TokenName.For(path));
            var token = ThemeToken.Read(key, value, isTrusted: true, names, out var problem)
                ?? throw SettingsException.For(
                    key,
                    $"{SettingsException.Quote(value)} is not a single CSS value. {problem}"
                );
            if (name.Length == 0)
            {
                throw SettingsException.For(key, "A token needs a name. Give this key one.");
            }

            if (!tokens.TryAdd(name, token) && tokens[name].Value != token.Value)
            {
                throw SettingsException.For(
                    key,
                    $"This and {SettingsException.Section}:{tokens[name].Key} both set --{name}. Spell the key the same way in both places."
                );
            }
        }

        return tokens;
    }

    private static string Media(string theme, string query, CustomMedia customMedia)
    {
        var text = query.StartsWith("@media", StringComparison.OrdinalIgnoreCase) ? query["@media".Length..] : query;
        string problem;
        try
        {
            if (
                Parser.Parse($"@media {text.TrimEnd(';')}\n{{}}") is [AtRuleNode rule]
                && !rule.Prelude.TopLevel().Any(i => rule.Prelude[i].Is(':'))
            )
            {
                return ConditionCompiler.Compile(rule, Scope.None() with { Media = customMedia }).Text;
            }

            problem = "Write one with its brackets, such as '(prefers-color-scheme: dark)'.";
        }
        catch (ProblemException exception)
        {
            problem = exception.Message;
        }

        throw SettingsException.For(
            $"ThemeMedia:{theme}",
            $"{SettingsException.Quote(query)} is not a media query. {problem}"
        );
    }

    private static void RejectCycles(ThemeSet set, Theme theme)
    {
        var sound = set.InDependencyOrder(theme).Select(entry => entry.Name).ToHashSet();
        bool IsStuck(string name) => !sound.Contains(name) && set.TokenOf(theme, name) is not null;

        // Every stuck token reads another, so following them must come round.
        var path = new List<string>();
        var seen = new HashSet<string>();
        for (
            var name = set.TokenNames.FirstOrDefault(IsStuck);
            name is not null && set.TokenOf(theme, name) is { } token;
            name = token.Reads.First(IsStuck)
        )
        {
            path.Add(name);
            if (!seen.Add(name))
            {
                var cycle = path[path.IndexOf(name)..];
                var own = cycle
                    .Select(step => theme.Tokens.GetValueOrDefault(step))
                    .OfType<ThemeToken>()
                    .FirstOrDefault()
                    ?? token;
                throw SettingsException.For(
                    own.Key,
                    $"Tokens refer to each other in a cycle: {string.Join(" → ", cycle.Take(12).Select(step => "--" + step))}. Give one of them a plain value."
                );
            }
        }
    }
}
