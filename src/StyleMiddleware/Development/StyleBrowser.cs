using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Sheets;
using StyleMiddleware.Stylesheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Development;

/// <summary>The page at <c>/_styles/</c>. It carries the styles and themes as JSON, which browser.js shows.</summary>
internal static class StyleBrowser
{
    public static string Html(Sheet sheet, ThemeSet themes, SiteStylesheets? stylesheets, SiteRoot root)
    {
        var data = new
        {
            sheet = new
            {
                url = root.PathBase + sheet.Path,
                rules = sheet.Catalog.Rules.Count,
                bytes = Encoding.UTF8.GetByteCount(sheet.Minified()),
            },
            styles = from styles in sheet.Catalog.Assemblies.Reverse()
            from member in styles.Table.Members
            select Describe(member, styles, sheet.Writer),
            files = stylesheets?.Uses.Values.OrderBy(use => use.File).ThenBy(use => use.Page),
            themes = themes.Themes.Select(theme => new
            {
                name = theme.Name,
                media = theme.Media,
                own = theme.Tokens.Keys,
                tokens = themes.Resolve(theme, root.Url),
            }),
        };

        // The default JSON encoder escapes angle brackets, so no style can end the script element that holds it.
        return WebFiles
            .Read("browser.html")
            .Replace("{folder}", HtmlEncoder.Default.Encode(root.PathBase + Asset.Folder))
            .Replace("{data}", JsonSerializer.Serialize(data, JsonSerializerOptions.Web));
    }

    private static object Describe(Member member, CompiledStyles styles, SheetWriter writer)
    {
        var rules = member.StaticRules.ToList();
        string?[] css =
        [
            .. rules.Select(rule => writer.Print([rule])),
            .. member.Parts.SelectMany(part => part.Markers).Select(marker => "." + marker),
            .. DynamicLines(member),
            member.Definition?.Css,
        ];
        var parameters = member.Kind == MemberKind.Method ? $"({string.Join(", ", member.Parameters)})" : "";
        return new
        {
            name = TableValues.ShortName(member) + parameters,
            kind = member.Kind.ToString(),
            place = $"{styles.AssemblyName}/{member.Source.File}:{member.Source.Line}",
            source = member.Source.Text,
            css = string.Join('\n', css.OfType<string>()).Replace(Placeholder.Root, "~/"),
            bytes = Encoding.UTF8.GetByteCount(writer.Print(rules) + member.Definition?.Css),
        };
    }

    private static IEnumerable<string?> DynamicLines(Member member) =>
        member
            .Parts.SelectMany(part => part.Declarations)
            .Where(declaration => declaration.IsDynamic)
            .SelectMany(RuleText.Lines)
            .Select(line => Placeholder.Fill(line, (_, parameter) => $"${{{member.Parameters[parameter]}}}"));
}
