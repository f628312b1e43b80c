using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

internal static class ThemeScript
{
    public static string Html(Page page)
    {
        var names = page.Site.Themes.Configured.Themes.Select(theme => JsonValue.Create(theme.Name.ToLowerInvariant()));
        var list = HtmlEncoder.Default.Encode(new JsonArray([.. names]).ToJsonString());

        using var html = new StringWriter();
        HeadScripts.Write(page, html, Script.Theme, $" data-themes=\"{list}\"", defer: false);
        return html.ToString();
    }
}
