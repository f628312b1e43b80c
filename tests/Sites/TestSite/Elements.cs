using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace TestSite;

[HtmlTargetElement("app-button")]
public sealed class AppButton()
    : StyledElement(
        "button",
        new
        {
            type = "button",
            data_kind = "app",
            @class = "own",
        }
    )
{
    public string Tone { get; set; }

    public StyleSet LabelStyle { get; set; }

    protected override StyleSet Style => [S.Padded, Tone == "danger" ? S.Two : S.One];

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        base.Process(context, output);
        if (LabelStyle is not null)
        {
            StyleSet label = [S.One, S.Hovered, LabelStyle];
            output.PreContent.AppendHtml($"<span class=\"{label}\" data-expect=\"order: 2; z-index: 5\"></span>");
        }
    }
}

[HtmlTargetElement("a", Attributes = "look")]
[HtmlTargetElement("input", Attributes = "look", TagStructure = TagStructure.WithoutEndTag)]
public sealed class Look() : StyledElement("a", new { type = "search", rel = "help" })
{
    [HtmlAttributeName("look")]
    public bool IsLoud { get; set; }

    protected override StyleSet Style => IsLoud ? S.Two : S.One;
}

[HtmlTargetElement("app-strict")]
public sealed class AppStrict() : StyledElement("div")
{
    private static readonly AllowedProperties Placement = new("margin");

    protected override StyleSet Style => S.One;

    protected override AllowedProperties AllowedOverrides => Placement;
}

[HtmlTargetElement(Attributes = "shout")]
public sealed class ShoutTagHelper : TagHelper
{
    public override void Process(TagHelperContext context, TagHelperOutput output) => output.PostContent.Append("!");
}

public sealed class NoteViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(StyleSet noteStyle) => View(noteStyle);
}

public sealed class MvcController : Controller
{
    public IActionResult Index() => View();
}

/// <summary>Lets a test hold a page at its flush, to see what has been sent by then.</summary>
public static class Gates
{
    public static System.Collections.Concurrent.ConcurrentDictionary<string, TaskCompletionSource> All { get; } = new();

    public static Task PassAsync(HttpContext context) =>
        All.GetValueOrDefault(context.Request.Query["gate"].ToString())?.Task ?? Task.CompletedTask;
}
