using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

public class ManualTests
{
    [Fact]
    public void Each_link_leads_to_a_file_and_a_heading_that_exist()
    {
        var links = Manual
            .Pages.Concat(["CONTRIBUTING.md", "SECURITY.md"])
            .Select(Repository.PathOf)
            .SelectMany(
                page => Regex.Matches(Prose(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)"),
                (page, link) => (Page: page, Path: link.Groups[1].Value, Anchor: link.Groups[2].Value)
            )
            .ToList();
        Assert.NotEmpty(links);
        Assert.All(links, link =>
        {
            var target = link.Path == "" ? link.Page : Path.Combine(Path.GetDirectoryName(link.Page), link.Path);
            Assert.True(Path.Exists(target), $"There is no {target}.");
            Assert.True(link.Anchor == "" || Anchors(target).Contains(link.Anchor), $"{target} has no such heading.");
        });
    }

    [Fact]
    public void The_reference_lists_every_setting()
    {
        var section = Prose(Repository.PathOf("docs/reference.md")).Split("## Settings")[1].Split("\n## ")[0];
        Assert.All(Keys(typeof(AtomicStylesOptions)), key => Assert.Contains($"`{key}`", section));
    }

    // On one line, longer CSS moves the property's 'get' sideways, at which the SDK's 'dotnet watch' crashes.
    [Fact]
    public void No_example_has_css_on_the_line_of_its_property()
    {
        var examples = Manual.Pages.SelectMany(page => Manual.Blocks(page, "csharp")).ToList();
        Assert.NotEmpty(examples);
        Assert.All(examples, code => Assert.DoesNotMatch(@"\)\].*\bpartial\b.*\bget;", code));
    }

    private static IEnumerable<string> Keys(Type options) =>
        options
            .GetProperties()
            .SelectMany(setting =>
                setting.PropertyType.Name.EndsWith("Options", StringComparison.Ordinal)
                    ? Keys(setting.PropertyType).Select(key => $"{setting.Name}:{key}")
                    : [setting.Name]
            );

    private static IEnumerable<string> Anchors(string page) =>
        Regex
            .Matches(Prose(page), "(?m)(?<=^#+ ).*|(?<=<a id=\")[^\"]+")
            .Select(name => Regex.Replace(name.Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

    private static string Prose(string page) => Regex.Replace(File.ReadAllText(page), "(?s)```.*?```", "");
}
