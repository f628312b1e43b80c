using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tests.Files;

/// <summary>A project with one CSS file, whose class is <c>F</c>.</summary>
internal static class Sheet
{
    public const string Class = """[CssFile("Css/F.css")] public static partial class F;""";

    public static Build Of(string css, string code = "") => new(Class + code, ("/app/Css/F.css", css));

    public static Member Member(this StyleTable table, string name) =>
        Assert.Single(table.Members, member => member.Name == name);

    /// <summary>Each member and each global rule on a line, with ~Name for the marker of a member.</summary>
    public static string Describe(StyleTable table)
    {
        var lines = table.Members.Select(member => $"{member.Name}: {CssOf(member)}");
        var text = string.Join('\n', lines.Concat(table.Globals.Select(rule => rule.Css)));
        foreach (var member in table.Members)
        {
            var generated = member.Definition?.Name ?? Language.Cascade.ClassName.OfMarker(member.Name);
            text = text.Replace(generated, "~" + member.Name);
        }

        return text.Replace("F.", "").Replace(Placeholder.Self, "&").Replace(Placeholder.Root, "~/");
    }

    private static string CssOf(Member member)
    {
        if (member.Definition is { } definition)
        {
            return definition.Css;
        }

        var style = member.Parts[0];
        return string.Join(' ', style.Markers.Concat(style.Declarations.Select(declaration => declaration.Content)));
    }
}
