using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.Runtime.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Pages;

namespace StyleMiddleware.Views;

/// <summary>
/// The two private fields of Razor that we rely on. No public API lets a tag helper add to what <c>&lt;cache&gt;</c>
/// stores, or tells it which view it stands in: inside a section, ViewContext names the layout.
/// </summary>
internal static class RazorInternals
{
    private const string Unknown =
        "runs on a version of ASP.NET Core whose Razor this StyleMiddleware does not know. "
        + "Pages are styled, but <cache> elements render every time, "
        + "and CSS isolation may be wrong on styled elements. Update the package.";

    private static readonly bool AreThere = Probe();

    /// <summary>Whether the fields can be used. If not, the site's log says so once.</summary>
    public static bool AreKnown(ViewContext view)
    {
        if (!AreThere)
        {
            Page.Find(view.HttpContext)?.Tags.Security.Warn(Unknown);
        }

        return AreThere;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_getChildContentAsync")]
    public static extern ref Func<bool, HtmlEncoder?, Task<TagHelperContent>> ChildContentOf(TagHelperOutput output);

    /// <summary>The view that holds an element. Null for an output made by hand, as in a unit test.</summary>
    public static ElementPlace? Locate(TagHelperOutput output, ViewContext context)
    {
        if (!AreKnown(context))
        {
            return new ElementPlace(Assembly: null, context.ExecutingFilePath ?? "");
        }

        return
            ChildContentOf(output).Target is TagHelperExecutionContext element
            && StartScopeOf(element).Target is IRazorPage view
            ? new ElementPlace(view.GetType().Assembly, view.Path, HasOtherHelpers: element.TagHelpers.Count > 1)
            : null;
    }

    private static bool Probe()
    {
        var element = new TagHelperExecutionContext(
            "p",
            TagMode.SelfClosing,
            new Dictionary<object, object>(),
            "",
            () => Task.CompletedTask,
            _ => { },
            () => new DefaultTagHelperContent()
        );
        try
        {
            return ChildContentOf(element.Output).Target == element && StartScopeOf(element) is not null;
        }
        catch (MissingFieldException)
        {
            return false;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_startTagHelperWritingScope")]
    private static extern ref Action<HtmlEncoder> StartScopeOf(TagHelperExecutionContext context);
}
