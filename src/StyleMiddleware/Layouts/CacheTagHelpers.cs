using System.ComponentModel;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Heads;
using StyleMiddleware.Pages;
using StyleMiddleware.Views;

namespace StyleMiddleware.TagHelpers;

/// <summary>Runs before a cache tag helper, so that what it stores starts with a record of the styles inside.</summary>
[HtmlTargetElement("cache")]
[HtmlTargetElement("distributed-cache", Attributes = "name")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CacheRecordTagHelper : ViewTagHelper
{
    /// <inheritdoc/>
    public override int Order => int.MinValue;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (Page.Find(ViewContext.HttpContext)?.Head is { } head && RazorInternals.AreKnown(ViewContext))
        {
            RazorInternals.ChildContentOf(output) = new Recorder(
                head,
                output,
                RazorInternals.ChildContentOf(output)
            ).RenderAsync;
        }
    }

    // Razor reuses an output for later elements, so it must get its own function back.
    internal static bool Restore(TagHelperOutput output)
    {
        if (RazorInternals.ChildContentOf(output).Target is not Recorder recorder)
        {
            return false;
        }

        RazorInternals.ChildContentOf(output) = recorder.Render;
        return true;
    }

    private sealed record Recorder(
        PageHead Head,
        TagHelperOutput Output,
        Func<bool, HtmlEncoder?, Task<TagHelperContent>> Render
    )
    {
        public async Task<TagHelperContent> RenderAsync(bool useCachedResult, HtmlEncoder? encoder)
        {
            async Task<string> RenderTextAsync() =>
                (await Render(useCachedResult, encoder)).GetContent(Head.Page.Encoder);

            try
            {
                return new DefaultTagHelperContent().SetHtmlContent(
                    await CachedMarkup.RecordAsync(Head, RenderTextAsync)
                );
            }
            catch
            {
                Restore(Output);
                throw;
            }
        }
    }
}

/// <summary>Runs after a cache tag helper, and gives the page the styles that the cached markup needs.</summary>
[HtmlTargetElement("cache")]
[HtmlTargetElement("distributed-cache", Attributes = "name")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CacheReplayTagHelper : ViewTagHelper
{
    /// <inheritdoc/>
    public override int Order => int.MaxValue;

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var isOutsideRequest = Page.Find(ViewContext.HttpContext) is null && ViewContext.HttpContext.IsOutsideRequest();
        if (RazorInternals.AreKnown(ViewContext) && !isOutsideRequest)
        {
            Process(context, output);
            return;
        }

        // Nothing was recorded, so only a fresh rendering has its rules and nonce.
        output.Content.SetHtmlContent(await output.GetChildContentAsync());
    }

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (CacheRecordTagHelper.Restore(output) && output.IsContentModified)
        {
            var head = Page.Require(ViewContext.HttpContext).Head;
            output.Content.SetHtmlContent(CachedMarkup.Replay(head, output.Content.GetContent(head.Page.Encoder)));
        }
    }
}
