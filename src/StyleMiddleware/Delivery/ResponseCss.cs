using System.Text;
using StyleMiddleware.AtomicCss;

namespace StyleMiddleware.Delivery;

/// <summary>The CSS that one response carries, in three parts by where each must stand.</summary>
/// <param name="Critical">The page's part of the sheet. It stands before the sheet's link.</param>
/// <param name="Ordered">
/// Rules that the sheet lacks and whose place matters, with the rules that must follow them.
/// </param>
/// <param name="Free">
/// Rules that the sheet lacks and that can stand after everything: fused and dynamic classes.
/// </param>
internal sealed record ResponseCss(InlineText Critical, InlineText Ordered, InlineText Free)
{
    public int CriticalBytes { get; } = Encoding.UTF8.GetByteCount(Critical.Text);

    public int Length => Critical.Text.Length + Ordered.Text.Length + Free.Text.Length;
}
