using StyleMiddleware.Security;

namespace StyleMiddleware.Delivery;

/// <summary>
/// The tags that a page with some CSS was given last, cut where its nonce stood. The benchmark's row of 20 elements is
/// slower without it.
/// </summary>
internal sealed record PreparedHead(HeadConditions Conditions, string[] Pieces, StyleDelivery Delivery, bool HasLoader)
{
    public void Write(TextWriter html, string nonce)
    {
        html.Write(Pieces[0]);
        foreach (var piece in Pieces.AsSpan(1))
        {
            html.Write(nonce);
            html.Write(piece);
        }
    }
}

/// <summary>All that those tags depend on, besides the CSS and the nonce.</summary>
internal readonly record struct HeadConditions(
    Policy? Policy,
    string? Host,
    bool IsHttps,
    bool IsNextPage,
    bool IsComponent,
    bool HasThemeScript
)
{
    /// <summary>Null where the tags are allowed by hashes or by the host's nonce, or will be stored.</summary>
    public static HeadConditions? Of(Page page)
    {
        var request = page.Context.Request;
        var head = page.Head;
        return
            page.Security.IsCached
            || page.Security.HasHostPolicy
            || page.Tags.Recording is not null
            || page.Site.Sheet.IsEmpty
            ? null
            : new(
                page.Security.Policy,
                request.Headers.Host,
                request.IsHttps,
                head.IsNextPage,
                head.Slot?.Comment is not null,
                head.HasThemeScript
            );
    }
}
