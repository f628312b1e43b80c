using StyleMiddleware.Language;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Themes;

/// <summary>Checks the themes in the options, lays them over those of token files, and makes a <see cref="ThemeSet"/> of them.</summary>
internal static class ThemeReader
{
    private const string MediaKeyword = "@media";

    public static ThemeSet Read(
        AtomicStylesOptions options,
        CustomMedia customMedia,
        params IReadOnlyList<TokenSource> files
    )
    {
        var groups = options.Themes.Values.Concat(options.ThemeAxes.Values.SelectMany(choices => choices.Values));
        var tokenNames = groups.SelectMany(tokens => tokens.Keys).Select(TokenName.For).ToHashSet();
        RejectTooMany(options, tokenNames.Count);

        var draft = new ThemeDraft();
        tokenNames.UnionWith(files.SelectMany(file => file.TokenNames));
        foreach (var file in files)
        {
            ReadFile(file, draft, tokenNames, customMedia);
        }

        void ReadAxis(string axis, string key, IDictionary<string, IDictionary<string, string>> choices)
        {
            if (choices.Any(choice => AxisName.IsDefault(choice.Key) && choice.Value.Count > 0))
            {
                draft.KeepApart(axis, choices.Keys);
            }

            foreach (var (name, values) in choices)
            {
                var choice = draft.Open(axis, name);
                foreach (var (tokenName, token) in Tokens($"{key}:{name}", values, tokenNames))
                {
                    draft.Set(choice, tokenName, token);
                }
            }
        }

        ReadAxis(AxisName.Theme, "Themes", options.Themes);
        foreach (
            var (written, choices) in options.ThemeAxes.OrderBy(axis => AxisName.For(axis.Key), StringComparer.Ordinal)
        )
        {
            var axis = CheckedAxis(written, options);
            draft.AddAxes([axis]);
            ReadAxis(axis, $"ThemeAxes:{written}", choices);
        }

        ReadMedia(options, draft, customMedia);
        var set = draft.Build();
        TokenCycles.Reject(set);
        return set;
    }

    private static void ReadFile(TokenSource file, ThemeDraft draft, HashSet<string> names, CustomMedia customMedia)
    {
        void Set(ThemeDraft.Choice choice, IEnumerable<KeyValuePair<string, string>> tokens, bool holds = false)
        {
            var (axis, name) = (choice.Head.Axis, choice.Head.Name);
            var themeKey = axis == AxisName.Theme ? $"Themes:{name}" : $"ThemeAxes:{axis}:{name}";
            foreach (var (tokenName, value) in tokens)
            {
                var key = $"{themeKey}:{tokenName}, from {file.File}";
                var token = ThemeToken.Read(key, value, isTrusted: true, names, out var problem)
                    ?? throw For(key, $"{Quote(value)} is not a single CSS value. {problem}");
                if (holds)
                {
                    choice.Tokens[tokenName] = token;
                }
                else
                {
                    draft.Set(choice, tokenName, token);
                }
            }
        }

        draft.AddAxes([.. file.Axes.Select(axis => axis.Name)]);
        Set(draft.DefaultOf(AxisName.Theme), file.Defaults);
        foreach (var axis in file.Axes)
        {
            draft.KeepApart(axis.Name, axis.Choices.Skip(1).Select(choice => choice.Name));
            draft.NameDefault(axis.Name, axis.Choices[0].Name);
            foreach (var (index, choice) in axis.Choices.Index())
            {
                var opened = index == 0 ? draft.DefaultOf(axis.Name) : draft.Open(axis.Name, choice.Name);
                Set(opened, choice.Tokens, holds: true);
                if (choice.Media.Length > 0)
                {
                    opened.Head = opened.Head with { Media = Media(choice.Name, choice.Media, customMedia) };
                }
            }
        }
    }

    private static string CheckedAxis(string written, AtomicStylesOptions options)
    {
        var axis = AxisName.For(written);
        var isMirror = options.ThemeMirror.Contains($"data-{axis}", StringComparer.OrdinalIgnoreCase);
        var problem =
            axis == AxisName.Theme ? "The themes are an axis already. Move these under Themes."
            : isMirror ? $"ThemeMirror keeps data-{axis} equal to the theme. Give the axis another name."
            : AxisName.Check(axis);
        return problem is null ? axis : throw For($"ThemeAxes:{written}", problem);
    }

    private static void RejectTooMany(AtomicStylesOptions options, int tokens)
    {
        if (options.Themes.Count > Limits.Themes || tokens > Limits.ThemeTokens)
        {
            var limit = FormattableString.Invariant($"{Limits.Themes} themes and {Limits.ThemeTokens:N0} token names");
            throw For("Themes", $"This is past the limit of {limit}. Give each tenant's tokens through RequestTokens.");
        }

        if (
            options.ThemeAxes.Count > AxisName.MostAxes
            || options.ThemeAxes.Values.Any(axis => axis.Count > Limits.Themes)
        )
        {
            var limit = $"{AxisName.MostAxes} axes with {Limits.Themes} choices each";
            throw For(
                "ThemeAxes",
                $"This is past the limit of {limit}. Give each tenant's tokens through RequestTokens."
            );
        }
    }

    private static void ReadMedia(AtomicStylesOptions options, ThemeDraft draft, CustomMedia customMedia)
    {
        foreach (var (name, query) in options.ThemeMedia)
        {
            if (draft.Find(AxisName.Theme, name) is { } theme)
            {
                theme.Head = theme.Head with { Media = query.Length > 0 ? Media(name, query, customMedia) : null };
            }
            else if (query.Length > 0)
            {
                var hint = Spelling.Hint(
                    Spelling.Closest(name, draft.ThemeNames),
                    "Add it under Themes, or remove this entry."
                );
                throw For($"ThemeMedia:{name}", $"There is no theme '{name}'. {hint}");
            }
        }
    }

    private static Dictionary<string, ThemeToken> Tokens(
        string themeKey,
        IDictionary<string, string> values,
        HashSet<string> names
    )
    {
        var tokens = new Dictionary<string, ThemeToken>();
        foreach (var (path, value) in values)
        {
            var key = $"{themeKey}:{path}";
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
}
