using System.Text.RegularExpressions;

namespace StyleMiddleware.Testing;

/// <summary>Markup for Bootstrap, plain and for a site where its stylesheet is the <c>[CssFile]</c> named B.</summary>
internal static class BootstrapMarkup
{
    /// <summary>A navbar, a form and a card. Each list of classes is in the order of the file.</summary>
    public static string Plain => File.ReadAllText(Repository.PathOf("tests/Shared/bootstrap-components.html"));

    public static string Styled => Regex.Replace(Plain, "class=\"(.*?)\"", AsList);

    public static string MemberOf(string name) =>
        Regex.Replace(Regex.Replace(name, @"(?<=\d)-(?=\d)", "_"), "(^|-)(.)", word =>
            word.Groups[2].Value.ToUpperInvariant()
        );

    private static string AsList(Match attribute)
    {
        var members = attribute.Groups[1].Value.Split(' ').Select(name => "B." + MemberOf(name));
        return $"style-name=\"[{string.Join(", ", members)}]\"";
    }
}
