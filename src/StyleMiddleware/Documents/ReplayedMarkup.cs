using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http.Features;

namespace StyleMiddleware.Documents;

/// <summary>
/// Finds the styles of markup that .NET 11's <c>CacheView</c> writes without running it. That component is sealed, its
/// store is internal and it keeps nothing but markup, so all that is left of a style is its class names in the response.
/// </summary>
internal sealed class ReplayedMarkup(Receiver page)
{
    private const int LongestName = 512;

    private static readonly Type? CacheView = Type.GetType(
        "Microsoft.AspNetCore.Components.CacheView, Microsoft.AspNetCore.Components.Endpoints"
    );

    private static readonly SearchValues<char> InNames = SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789_-");

    // A write may end in the middle of a name.
    private string unfinished = "";

    /// <summary>Null unless the request has rendered a <c>CacheView</c>, so that no other page is read.</summary>
    public static ReplayedMarkup? For(Receiver page) =>
        CacheView is not null && page.Context.Features.Get<IItemsFeature>()?.Items.Values.Any(ListsViews) == true
            ? new(page)
            : null;

    public void Read(ReadOnlySpan<byte> bytes)
    {
        var text = unfinished + Encoding.Latin1.GetString(bytes);
        var end = text.AsSpan().LastIndexOfAnyExcept(InNames) + 1;
        unfinished = text.Length - end <= LongestName ? text[end..] : "";
        page.Collector.Use(MarkupStyles.Find(MarkupStyles.Names(text[..end]), page.Site.Sheet.Catalog));
    }

    // The framework lists a request's views among its items, under a key that is private.
    private static bool ListsViews(object? item) => item is not null && Mentions(item.GetType());

    private static bool Mentions(Type type) => type == CacheView || type.GenericTypeArguments.Any(Mentions);
}
