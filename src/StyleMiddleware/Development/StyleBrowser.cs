using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Hosting;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Development;

/// <summary>The page at <c>/_styles/</c>. It carries the site's styles and themes as JSON, which browser.js shows.</summary>
internal static class StyleBrowser
{
    public static string Html(Site site, SiteRoot root)
    {
        var data = new
        {
            sheet = new
            {
                url = root.PathBase + site.SheetPath,
                rules = site.Catalog.Rules.Count,
                bytes = Encoding.UTF8.GetByteCount(site.Writer.Whole(site.Writer.Print(site.Catalog.Rules))),
            },
            styles = site
                .Catalog.Assemblies.Reverse()
                .SelectMany(styles => styles.Table.Members, (styles, member) => Describe(site, styles, member)),
            themes = site.Themes.Themes.Select(theme => new
            {
                name = theme.Name,
                media = theme.Media,
                own = theme.Tokens.Keys,
                tokens = site.Themes.Resolve(theme, root.Url),
            }),
        };

        // The default JSON encoder escapes angle brackets, so no style can end the script element that holds it.
        return WebFiles
            .Read("browser.html")
            .Replace("{folder}", HtmlEncoder.Default.Encode(root.PathBase + Site.Folder))
            .Replace("{data}", JsonSerializer.Serialize(data));
    }

    private static object Describe(Site site, CompiledStyles styles, Member member)
    {
        var rules = member.StaticRules.ToList();
        var dynamic = member
            .Parts.SelectMany(part => part.Declarations)
            .Where(declaration => declaration.IsDynamic)
            .SelectMany(StyleText.Lines)
            .Select(line => Placeholder.Fill(line, (_, parameter) => $"${{{member.Parameters[parameter]}}}"));
        var css = rules
            .Select(rule => site.Writer.Print([rule]))
            .Concat(member.Parts.SelectMany(part => part.Markers).Select(marker => "." + marker))
            .Concat(dynamic)
            .Append(member.Definition?.Css);
        return new
        {
            name = CompiledStyles.ShortName(member)
                + (member.Kind == MemberKind.Method ? $"({string.Join(", ", member.Parameters)})" : ""),
            kind = member.Kind.ToString(),
            place = $"{styles.Assembly.GetName().Name}/{member.Source.File}:{member.Source.Line}",
            source = member.Source.Text,
            css = string.Join('\n', css.OfType<string>()).Replace(Placeholder.Root, "~/"),
            bytes = Encoding.UTF8.GetByteCount(site.Writer.Print(rules) + member.Definition?.Css),
        };
    }
}
