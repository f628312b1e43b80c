using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Razor.Runtime.TagHelpers;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace StyleMiddleware.Views;

/// <summary>
/// The two private fields of Razor that we rely on. No public API lets a tag helper add to what <c>&lt;cache&gt;</c>
/// stores, or tells it which view it stands in: inside a section, ViewContext names the layout.
/// </summary>
internal static class RazorInternals
{
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_getChildContentAsync")]
    public static extern ref Func<bool, HtmlEncoder?, Task<TagHelperContent>> ChildContentOf(TagHelperOutput output);

    /// <summary>The view that holds an element, and the number of tag helpers on it. Null for an output made by hand, as in a unit test.</summary>
    public static (IRazorPage View, int HelperCount)? Locate(TagHelperOutput output) =>
        ChildContentOf(output).Target is TagHelperExecutionContext element
        && StartScopeOf(element).Target is IRazorPage view
            ? (view, element.TagHelpers.Count)
            : null;

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_startTagHelperWritingScope")]
    private static extern ref Action<HtmlEncoder> StartScopeOf(TagHelperExecutionContext context);
}
