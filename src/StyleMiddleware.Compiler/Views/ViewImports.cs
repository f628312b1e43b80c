using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Finds views that use our attributes without our tag helpers: the browser would get them.</summary>
internal static class ViewImports
{
    private const string FileName = "_ViewImports.cshtml";

    private const string Advice =
        "Razor will not handle this attribute. Add '@addTagHelper *, StyleMiddleware' "
        + $"to a {FileName} in this view's folder or above it.";

    private const string OurHelper = @"(\*|StyleMiddleware[\w.]*\*|[\w.]+\.StyleTagHelper)";

    private static readonly Regex AddTagHelper = new(
        $@"(?<![@\w])@addTagHelper\s+""?{OurHelper}\s*,\s*StyleMiddleware(?![\w.])",
        RegexOptions.CultureInvariant
    );

    public static bool AddsTagHelper(ViewFile file) =>
        file.Source.Contains("@addTagHelper") && AddTagHelper.IsMatch(file.WithoutComments());

    public static IEnumerable<Finding> Check(IReadOnlyList<View> views)
    {
        var coveredFolders = views
            .Where(view => view.AddsTagHelper && view.Path.EndsWith(FileName, StringComparison.OrdinalIgnoreCase))
            .Select(view => view.Path.Substring(0, view.Path.Length - FileName.Length).Replace('\\', '/'))
            .ToList();
        return views
            .Where(view => view.FirstUse is not null && !view.AddsTagHelper)
            .Where(view => !coveredFolders.Exists(folder => IsIn(folder, view)))
            .Select(view => new Finding(Diagnostics.MissingTagHelper, view.FirstUse, Advice));
    }

    private static bool IsIn(string folder, View view) =>
        view.Path.Replace('\\', '/').StartsWith(folder, StringComparison.OrdinalIgnoreCase);
}
