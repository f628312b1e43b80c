using StyleMiddleware.Language;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Themes;

/// <summary>Checks the themes in the options and makes a <see cref="ThemeSet"/> of them.</summary>
internal static class ThemeReader
{
    private const string MediaKeyword = "@media";

    public static ThemeSet Read(AtomicStylesOptions options, CustomMedia customMedia)
    {
        var tokenNames = options.Themes.Values.SelectMany(tokens => tokens.Keys).Select(TokenName.For).ToHashSet();
        RejectTooMany(options.Themes.Count, tokenNames.Count);
        RejectStrayMedia(options);

        Theme ReadTheme(string name) =>
            new(
                name.Trim(),
                options.Themes.TryGetValue(name, out var values) ? Tokens(name, values, tokenNames) : [],
                options.ThemeMedia.TryGetValue(name, out var query) && query.Length > 0
                    ? Media(name, query, customMedia)
                    : null
            );

        var defaultFirst = options
            .Themes.Keys.Union([ThemeSet.DefaultName], StringComparer.OrdinalIgnoreCase)
            .OrderBy(name => IsDefault(name) ? "" : name, StringComparer.OrdinalIgnoreCase);
        var set = new ThemeSet([.. defaultFirst.Select(ReadTheme)]);
        foreach (var theme in set.Themes)
        {
            RejectCycles(set, theme);
        }

        return set;
    }

    private static bool IsDefault(string name) => name.Equals(ThemeSet.DefaultName, StringComparison.OrdinalIgnoreCase);

    private static void RejectTooMany(int themes, int tokens)
    {
        if (themes > Limits.Themes || tokens > Limits.ThemeTokens)
        {
            var limit = FormattableString.Invariant($"{Limits.Themes} themes and {Limits.ThemeTokens:N0} token names");
            throw For("Themes", $"This is past the limit of {limit}. Give each tenant's tokens through RequestTokens.");
        }
    }

    private static void RejectStrayMedia(AtomicStylesOptions options)
    {
        var stray = options.ThemeMedia.Keys.FirstOrDefault(name =>
            options.ThemeMedia[name].Length > 0 && !options.Themes.ContainsKey(name) && !IsDefault(name)
        );
        if (stray is not null)
        {
            var hint = Spelling.Hint(
                Spelling.Closest(stray, options.Themes.Keys),
                "Add it under Themes, or remove this entry."
            );
            throw For($"ThemeMedia:{stray}", $"There is no theme '{stray}'. {hint}");
        }
    }

    private static Dictionary<string, ThemeToken> Tokens(
        string theme,
        IDictionary<string, string> values,
        HashSet<string> names
    )
    {
        var tokens = new Dictionary<string, ThemeToken>();
        foreach (var (path, value) in values)
        {
            var key = $"Themes:{theme}:{path}";
            var token = ThemeToken.Read(key, value, isTrusted: true, names, out var problem)
                ?? throw For(key, $"{Quote(value)} is not a single CSS value. {problem}");

            var name = TokenName.For(path);
            if (name.Length == 0)
            {
                throw For(key, "A token needs a name. Give this key one.");
            }

            if (!tokens.TryAdd(name, token) && tokens[name].Value != token.Value)
            {
                var other = $"{Section}:{tokens[name].Key}";
                throw For(key, $"This and {other} both set --{name}. Spell the key the same way in both places.");
            }
        }

        return tokens;
    }

    private static string Media(string theme, string query, CustomMedia customMedia)
    {
        var text = query.StartsWith(MediaKeyword, StringComparison.OrdinalIgnoreCase)
            ? query[MediaKeyword.Length..]
            : query;
        string problem;
        try
        {
            var nodes = Parser.Parse($"{MediaKeyword} {text.TrimEnd(';')}\n{{}}");
            if (nodes is [AtRuleNode rule] && !rule.Prelude.TopLevel().Any(i => rule.Prelude[i].Is(':')))
            {
                return ConditionCompiler.Compile(rule, Scope.None() with { Media = customMedia }).Text;
            }

            problem = "Write one with its brackets, such as '(prefers-color-scheme: dark)'.";
        }
        catch (ProblemException exception)
        {
            problem = exception.Message;
        }

        throw For($"ThemeMedia:{theme}", $"{Quote(query)} is not a media query. {problem}");
    }

    private static void RejectCycles(ThemeSet set, Theme theme)
    {
        var sound = set.InDependencyOrder(theme).Select(entry => entry.Name).ToHashSet();
        bool IsStuck(string name) => !sound.Contains(name) && set.TokenOf(theme, name) is not null;

        // Every stuck token reads another, so following them must come round.
        var path = new List<string>();
        var seen = new HashSet<string>();
        var name = set.TokenNames.FirstOrDefault(IsStuck);
        while (name is not null && set.TokenOf(theme, name) is { } token)
        {
            path.Add(name);
            if (!seen.Add(name))
            {
                var cycle = path[path.IndexOf(name)..];
                var own = cycle.Select(step => theme.Tokens.GetValueOrDefault(step)).OfType<ThemeToken>();
                var steps = string.Join(" → ", cycle.Take(12).Select(step => "--" + step));
                throw For(
                    own.FirstOrDefault(token).Key,
                    $"Tokens refer to each other in a cycle: {steps}. Give one of them a plain value."
                );
            }

            name = token.Reads.First(IsStuck);
        }
    }
}
