using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using StyleMiddleware.Delivery;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Themes;

internal static class ThemeScript
{
    public static string Html(PageStyles page)
    {
        var names = new JsonArray([
            .. page.Site.Themes.Themes.Select(theme => JsonValue.Create(theme.Name.ToLowerInvariant())),
        ]);
        using var html = new StringWriter();
        page.WriteScript(
            html,
            WebFiles.Theme,
            $" data-themes=\"{HtmlEncoder.Default.Encode(names.ToJsonString())}\"",
            defer: false
        );
        return html.ToString();
    }
}
