using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Settings;

/// <summary>Finds settings that are valid and cannot be meant. A site may run well with them, so they stop nothing.</summary>
internal static partial class SettingSlips
{
    private const int MostAboutTokens = 20;

    /// <param name="options">The settings.</param>
    /// <param name="compiled">The names of the tokens that come from token files.</param>
    public static IEnumerable<string> In(AtomicStylesOptions options, params IEnumerable<string> compiled)
    {
        var onAxes =
            from axis in options.ThemeAxes
            from choice in axis.Value
            select KeyValuePair.Create($"ThemeAxes:{axis.Key}:{choice.Key}", choice.Value);
        var tokens =
            from theme in options
                .Themes.Select(theme => KeyValuePair.Create($"Themes:{theme.Key}", theme.Value))
                .Concat(onAxes)
            from token in theme.Value
            select new WrittenToken(theme.Key, token.Key, token.Value);
        var inTokens = TokenSlips
            .In([.. tokens], compiled)
            .Take(MostAboutTokens)
            .Select(slip => $"{Section}:{slip.Token.Theme}:{slip.Token.Path}: {slip.Problem}");
        return JoinedLists(options, Section).Concat(inTokens);
    }

    /// <summary>The advice for an item of a list that holds several; null if it is one.</summary>
    public static string? Joined(string item)
    {
        var isAddress = item.StartsWith('/') || item.Contains("://");
        var parts = isAddress ? BetweenAddresses().Split(item) : BetweenNames().Split(item);
        var items = parts.Where(part => part.Length > 0).Take(3).Select(part => $"\"{part}\"");
        return parts.Length < 2
            ? null
            : $"{Quote(item)} is read as one item. Write a list: [ {string.Join(", ", items)} ].";
    }

    private static IEnumerable<string> JoinedLists(object group, string key) =>
        OptionsReader
            .SettingsOf(group)
            .SelectMany(property =>
                property.GetValue(group) switch
                {
                    IList<string> list => list.Select(Joined)
                        .OfType<string>()
                        .Select(advice => $"{key}:{property.Name}: {advice}"),
                    { } inner when inner.GetType().Assembly == group.GetType().Assembly && inner is not Enum =>
                        JoinedLists(inner, $"{key}:{property.Name}"),
                    _ => [],
                }
            );

    // One address may hold a comma or a space.
    [GeneratedRegex(@"[,;|\s]+(?=/|https?://)|[,;]\s+|[,;]$|(?<=\.css)[,;|\s]+")]
    private static partial Regex BetweenAddresses();

    // So may a class, between brackets.
    [GeneratedRegex(@"\s*[,;|]\s*(?![^\[(]*[\])])")]
    private static partial Regex BetweenNames();
}
