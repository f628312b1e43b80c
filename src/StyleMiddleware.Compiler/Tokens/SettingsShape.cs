using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Reads a token file that has the shape of the settings, with or without their section.</summary>
internal sealed class SettingsShape(FileLog log)
{
    private const string Section = "AtomicStyles";

    private static readonly string[] Keys = ["Themes", "ThemeAxes", "ThemeMedia"];
    private static readonly Regex Variable = new(@"var\(\s*--([\w-]+)", RegexOptions.IgnoreCase);

    private readonly FileThemes themes = new();
    private readonly Dictionary<WrittenToken, JsonMember> places = [];

    public static bool Fits(Json document) =>
        document.Members.Any(member =>
            Keys.Append(Section).Contains(member.Name.Split(':')[0], StringComparer.OrdinalIgnoreCase)
        ) && !HasValue(document);

    public FileThemes Read(Json document)
    {
        var hasSection = document.Members.Any(member =>
            member.Name.StartsWith(Section, StringComparison.OrdinalIgnoreCase)
        );
        if (!hasSection && document.Members.FirstOrDefault(IsStray) is { } stray)
        {
            var hint = Spelling.Hint(Spelling.Closest(stray.Name, Keys), $"Use {string.Join(", ", Keys)}.");
            log.Add(stray.Key.Mistake($"A token file has no '{stray.Name}'. {hint}"));
        }

        var settings = SettingsReader
            .SettingsIn(new JsonMember(document, document), hasSection ? "" : Section)
            .ToList();
        Open(AxisName.Theme, AxisName.Default, document);
        settings.ForEach(ReadToken);
        settings.ForEach(ReadMedia);
        themes.Axes.Sort(
            (a, b) => string.CompareOrdinal(a.Key == AxisName.Theme ? "" : a.Key, b.Key == AxisName.Theme ? "" : b.Key)
        );
        foreach (var slip in TokenSlips.In([.. places.Keys], known: []))
        {
            var written = places[slip.Token];
            log.Add(
                new Finding(
                    Diagnostics.SettingsSlip,
                    (slip.IsInValue ? written.Value : written.Key).Place,
                    slip.Problem
                )
            );
        }

        foreach (var theme in places.Keys.GroupBy(token => token.Theme))
        {
            RejectCycle([.. places.Keys.Where(token => token.IsDefault), .. theme]);
        }

        return themes;
    }

    private static bool HasValue(Json json) =>
        json.Members.Any(member => member.Name == "$value" || HasValue(member.Value));

    private static bool IsStray(JsonMember member) =>
        member.Name != "$schema" && !Keys.Contains(member.Name.Split(':')[0], StringComparer.OrdinalIgnoreCase);

    private FileChoice Open(string axis, string name, Json place)
    {
        if (themes.Axes.Find(known => known.Key == axis).Value is not { } choices)
        {
            themes.Axes.Add(new(axis, choices = [new FileChoice(AxisName.Default)]));
        }

        if (choices.Find(known => known.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)) is not { } choice)
        {
            choices.Add(choice = new FileChoice(name.Trim()));
        }

        return choices.Count > Limits.Themes || themes.Axes.Count > AxisName.MostAxes + 1
                ? throw place.Mistake(
                    $"This is past the limit of {AxisName.MostAxes} axes with {Limits.Themes} choices each. Leave some out."
                )
            : AxisName.Check(axis) is { } problem ? throw place.Mistake(problem)
            : choice;
    }

    private void ReadToken(JsonSetting setting)
    {
        if (SettingsTokens.Locate(setting) is not { } token)
        {
            return;
        }

        var (key, value) = setting.Written;
        var choice = Open(token.Axis, token.Theme, key);
        if (token.Value.Length == 0)
        {
            return;
        }

        var name = token.Name.Substring(2);
        var tokens = token.IsDefault && token.Axis == AxisName.Theme ? themes.Defaults : choice.Tokens;
        try
        {
            var css =
                name.Length == 0
                    ? throw value.Mistake(
                        "This stands where a group of tokens belongs. Write { \"color\": { \"text\": \"#111\" } }."
                    )
                    : PlainValues.Checked(value, token.Value, out _);
            tokens[name] =
                tokens.TryGetValue(name, out var other) && other != css
                    ? throw key.Mistake($"This and another key both set --{name}. Rename one of them.")
                    : css;
        }
        catch (JsonMistake mistake)
        {
            log.Add(mistake);
            return;
        }

        if (token.IsDefault && !themes.Defaults.ContainsKey(name))
        {
            themes.Defaults[name] = tokens[name];
        }

        themes.Described[name] = themes.Described.TryGetValue(name, out var first) ? first : token;
        places[new WrittenToken(token.ThemeKey, string.Join(":", token.Path), token.Value)] =
            themes.Described.Count > Limits.ThemeTokens ? throw key.Mistake(Resolution.TooMany) : setting.Written;
    }

    private void ReadMedia(JsonSetting setting)
    {
        if (
            setting.Key.ToLowerInvariant().Split(':') is not [_, "thememedia", var name]
            || setting.Value is not { } query
        )
        {
            return;
        }

        var choices = themes.Axes[0].Value;
        if (choices.Find(choice => choice.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)) is { } theme)
        {
            theme.Media = query.Trim();
            return;
        }

        var hint = Spelling.Hint(
            Spelling.Closest(name, choices.Select(choice => choice.Name)),
            "Add it under Themes, or remove this entry."
        );
        log.Add(setting.Written.Key.Mistake($"There is no theme '{name}'. {hint}"));
    }

    private void RejectCycle(List<WrittenToken> merged)
    {
        var tokens = merged.GroupBy(token => token.Name).ToDictionary(alike => alike.Key, alike => alike.Last());
        var sound = new HashSet<string>();
        var path = new List<string>();

        void Visit(string name)
        {
            if (!tokens.TryGetValue(name, out var token) || sound.Contains(name))
            {
                return;
            }

            if (path.Contains(name) || path.Count > Limits.Depth)
            {
                var steps = string.Join(
                    " → ",
                    path.SkipWhile(step => step != name).Append(name).Take(12).Select(step => "--" + step)
                );
                throw places[tokens[path.Last()]]
                    .Value.Mistake(
                        path.Contains(name)
                            ? $"Tokens refer to each other in a cycle: {steps}. Give one of them a plain value."
                            : Resolution.TooDeep
                    );
            }

            path.Add(name);
            foreach (Match read in Variable.Matches(token.Value))
            {
                Visit(read.Groups[1].Value.ToLowerInvariant());
            }

            path.Remove(name);
            sound.Add(name);
        }

        tokens.Keys.ToList().ForEach(Visit);
    }
}
