using Microsoft.Extensions.Options;

namespace StyleMiddleware.Settings;

internal static class SettingsException
{
    public const string Section = "AtomicStyles";

    /// <param name="key">The key below the section.</param>
    /// <param name="problem">What is wrong, and the fix.</param>
    public static OptionsValidationException For(string key, string problem)
    {
        var fullKey = key.Length > 0 ? $"{Section}:{key}" : Section;
        return new(Options.DefaultName, typeof(AtomicStylesOptions), [$"{fullKey}: {problem}"]);
    }

    /// <summary>A value, cut to a length that suits a message.</summary>
    public static string Quote(string value) => value.Length <= 80 ? $"'{value}'" : $"'{value[..80]}…'";
}
