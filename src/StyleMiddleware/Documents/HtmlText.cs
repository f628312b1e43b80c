using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace StyleMiddleware.Documents;

internal static class HtmlText
{
    public static string ToHtml(this IHtmlContent content, HtmlEncoder encoder)
    {
        using var writer = new StringWriter();
        content.WriteTo(writer, encoder);
        return writer.ToString();
    }
}
