using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>A token file's themes while they are worked out. A token is its CSS, by its name without the dashes.</summary>
internal sealed class FileThemes
{
    public Dictionary<string, string> Defaults { get; } = [];

    /// <summary>Each axis's choices, the weakest axis and the default choice first.</summary>
    public List<KeyValuePair<string, List<FileChoice>>> Axes { get; } = [];

    /// <summary>Each token's path and documentation.</summary>
    public Dictionary<string, SettingsToken> Described { get; } = [];

    public TokenSource ToSource(string file) =>
        new(
            file,
            Sorted(Defaults),
            [
                .. Axes.Select(axis => new SourceAxis(
                    axis.Key,
                    [.. axis.Value.Select(choice => new SourceChoice(choice.Name, choice.Media, Sorted(choice.Tokens)))]
                )),
            ]
        );

    /// <summary>Each token once: as it is by default, or else in the first choice that has it.</summary>
    public List<SettingsToken> Constants(TokenSource source)
    {
        var constants =
            from token in KnownTokens.Of(source)
            where token.Name != "--" + TokenName.ColorScheme
            group token by token.Path[0] into alike
            let shown = alike.LastOrDefault(token => token.IsDefault) ?? alike.First()
            select Described[alike.Key] with
            {
                Theme = shown.Theme,
                Axis = shown.Axis,
                Value = shown.Value,
                Written = null,
            };
        return [.. constants];
    }

    private static List<KeyValuePair<string, string>> Sorted(Dictionary<string, string> tokens) =>
        [.. tokens.OrderBy(token => token.Key, StringComparer.Ordinal)];
}

internal sealed class FileChoice(string name)
{
    public string Name => name;

    public string Media { get; set; } = "";

    public Dictionary<string, string> Tokens { get; } = [];
}
