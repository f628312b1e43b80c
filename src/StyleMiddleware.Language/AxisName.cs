using System.Text.RegularExpressions;

namespace StyleMiddleware.Language;

/// <summary>The name of an axis of themes, which with <c>data-</c> before it is the attribute that chooses.</summary>
internal static class AxisName
{
    /// <summary>The axis whose choices are the themes.</summary>
    public const string Theme = "theme";

    /// <summary>The choice that holds where none is made.</summary>
    public const string Default = "default";

    public const int MostAxes = 16;

    private static readonly Regex Plain = new(@"^[a-z][a-z0-9_-]{0,63}\z");
    private static readonly Regex Ours = new("^(style|themes|set-theme|theme-(axis|token)|atomic(-.*)?|early|sheet)$");

    public static string For(string written) => written.Trim().ToLowerInvariant();

    public static bool IsDefault(string choice) => choice.Trim().Equals(Default, StringComparison.OrdinalIgnoreCase);

    /// <summary>Why it cannot name an axis, and the fix; null if it can.</summary>
    public static string? Check(string name)
    {
        if (!Plain.IsMatch(name))
        {
            return "An axis is named by a letter and then up to 63 letters, digits, '-' and '_', such as 'density'.";
        }

        return Ours.IsMatch(name) ? $"The attribute data-{name} has another use. Give the axis another name." : null;
    }
}
