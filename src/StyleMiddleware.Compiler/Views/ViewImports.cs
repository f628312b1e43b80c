using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

internal static class ViewImports
{
    /// <summary>An error for each view that uses our attributes without our tag helpers, which would send them to the browser.</summary>
    public static IEnumerable<Finding> Check(IReadOnlyList<View> views)
    {
        const string FileName = "_ViewImports.cshtml";
        var covered = views
            .Where(view => view.AddsTagHelper && view.Path.EndsWith(FileName, StringComparison.OrdinalIgnoreCase))
            .Select(view => view.Path.Substring(0, view.Path.Length - FileName.Length).Replace('\\', '/'))
            .ToList();
        return views
            .Where(view =>
                view is { FirstUse: not null, AddsTagHelper: false }
                && !covered.Exists(folder =>
                    view.Path.Replace('\\', '/').StartsWith(folder, StringComparison.OrdinalIgnoreCase)
                )
            )
            .Select(view => new Finding(
                Diagnostics.MissingTagHelper,
                view.FirstUse,
                "Razor will not handle this attribute. Add '@addTagHelper *, StyleMiddleware' to a _ViewImports.cshtml in this view's folder or above it."
            ));
    }
}
