using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Harness;

/// <summary>The code blocks of the README and the manual.</summary>
internal static class Manual
{
    public static string[] Pages { get; } =
    ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Order()];

    public static string[] Blocks(string page, string language) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(Repository.PathOf(page)),
                    $"^( *)```{language}\n(.*?)^ *```",
                    RegexOptions.Singleline | RegexOptions.Multiline
                )
                .Select(match =>
                    Regex.Replace(match.Groups[2].Value, $"^{match.Groups[1].Value}", "", RegexOptions.Multiline)
                ),
        ];

    /// <summary>Follows the README's steps in a site made from a template, with the README's own text.</summary>
    public static void FollowReadme(string site, string views, string page)
    {
        var (code, razor) = (Blocks("README.md", "csharp"), Blocks("README.md", "cshtml"));
        var (usings, call) = (code[0].Split("\n\n")[0], code[0].Split("\n\n")[1]);
        Workshop.Edit(site, "Program.cs", "var builder", $"{usings}\nvar builder");
        Workshop.Edit(site, "Program.cs", "app.UseRouting();", "app.UseRouting();\n" + call);
        File.AppendAllText(Path.Combine(site, views, "_ViewImports.cshtml"), razor[0]);
        Workshop.Write(site, "Styles.cs", code[1]);
        File.AppendAllText(Path.Combine(site, views, page), $"<section id=\"readme\">{razor[1]}</section>");
        Workshop.Edit(
            site,
            "appsettings.json",
            "\"AllowedHosts\": \"*\"",
            "\"AllowedHosts\": \"*\",\n" + Blocks("README.md", "jsonc")[0]
        );
    }
}
