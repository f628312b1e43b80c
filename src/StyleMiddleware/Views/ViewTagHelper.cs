using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;
using StyleMiddleware.Pages;
using StyleMiddleware.Views;

namespace StyleMiddleware.TagHelpers;

/// <summary>What our tag helpers share. It cannot be derived from elsewhere.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ViewTagHelper : TagHelper
{
    private protected ViewTagHelper() { }

    /// <summary>The view being rendered. Razor sets it.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext
    {
        get => field ?? throw new InvalidOperationException("Set ViewContext before running this tag helper.");
        set;
    }

    private protected Receiver Receiver => Receivers.Require(ViewContext.HttpContext);

    /// <summary>The response's head; null where the view is rendered for something else.</summary>
    private protected PageHead? Head =>
        Page.Find(ViewContext.HttpContext) is { Receiver.CanCarryDocument: true } page ? page.Head : null;
}
