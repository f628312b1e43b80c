using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Reads the names of theme tokens from a project's appsettings files.</summary>
internal static class SettingsReader
{
    private const string Themes = "AtomicStyles:Themes:";

    private static readonly Regex SettingsPath = new(@"(^|[\\/])appsettings[^\\/]*\.json$", RegexOptions.IgnoreCase);

    /// <summary>The custom property of each token of each theme.</summary>
    public static IEnumerable<string> TokensIn(IEnumerable<AdditionalText> files) =>
        files
            .Where(file => SettingsPath.IsMatch(file.Path))
            .SelectMany(file => KeysIn(file.GetText()?.ToString() ?? ""))
            .Select(TokenOf)
            .OfType<string>();

    private static string? TokenOf(string key)
    {
        if (!key.StartsWith(Themes, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var themeEnd = key.IndexOf(':', Themes.Length);
        return themeEnd < 0 ? null : "--" + TokenName.For(key.Substring(themeEnd + 1));
    }

    // No JSON library is sure to be in the compiler's process, but JSON with comments reads well enough as CSS tokens.
    private static List<string> KeysIn(string json)
    {
        try
        {
            return [.. KeysIn(Tokenizer.ReadSource(json).FindAll(token => !token.IsSpace), prefix: "")];
        }
        catch (ProblemException)
        {
            return [];
        }
    }

    /// <summary>The configuration keys of a JSON value: those of its plain values and of its arrays.</summary>
    private static IEnumerable<string> KeysIn(List<Token> value, string prefix)
    {
        if (value.At(0)?.Is('{') == true)
        {
            var properties = value.Inside(0).SplitAtCommas().Where(property => property.Count > 2);
            return properties.SelectMany(property => KeysInProperty(property, prefix));
        }

        var items = value.At(0)?.Is('[') == true ? value.Inside(0).SplitAtCommas() : [];
        return items.SelectMany((item, index) => KeysIn(item, $"{prefix}{index}:")).Append(prefix.TrimEnd(':'));
    }

    // A property is its name, a colon and its value.
    private static IEnumerable<string> KeysInProperty(List<Token> property, string prefix) =>
        KeysIn(property.Trim(2, property.Count), $"{prefix}{property[0].Value}:");
}
