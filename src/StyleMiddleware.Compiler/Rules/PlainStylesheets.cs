using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>The CSS of a project in which a class keeps its written name.</summary>
/// <param name="compilation">The project, with its generated table.</param>
/// <param name="options">Its files and properties.</param>
/// <param name="named">The classes that name a CSS file.</param>
internal sealed class PlainStylesheets(Compilation compilation, AnalyzerOptions options, List<CssFileClass> named)
{
    private static readonly Regex ClassSelector = new(@"(?<=\.)(?>\\.|[\w-])+", RegexOptions.CultureInvariant);
    private static readonly Regex Link = new(@"<link\b[^>]*", ViewFile.AnyCase);

    /// <summary>The classes of a view's CSS isolation.</summary>
    public static IEnumerable<string> ClassesBeside(ViewFile view) => ClassesIn(SiteFiles.Read(view.Path + ".css"));

    /// <summary>The classes that global CSS and the stylesheets in wwwroot mention.</summary>
    public HashSet<string> ReadClasses() => [.. GlobalCss().Concat(ServedCss()).SelectMany(ClassesIn)];

    private static IEnumerable<string> ClassesIn(string css) =>
        ClassSelector.Matches(css).Cast<Match>().Select(name => name.Value.Replace("\\", ""));

    // site.css and site.min.css are one stylesheet.
    private static string StemOf(string path) => Path.GetFileName(path).Split('.')[0];

    private IEnumerable<string> GlobalCss() =>
        from table in CompiledTables.Of(compilation)
        from css in table.Globals.Select(rule => rule.Css).Concat(table.Members.SelectMany(SelectorsOf))
        select css;

    private static IEnumerable<string> SelectorsOf(Member member) =>
        member.Parts.SelectMany(part => part.Declarations).Select(declaration => declaration.Selector.Text);

    // A file that became styles is no plain stylesheet, unless a view still links it.
    private IEnumerable<string> ServedCss()
    {
        var views = options.AdditionalFiles.Where(ViewReader.IsView).Select(view => view.GetText()?.ToString() ?? "");
        var links = string.Concat(views.SelectMany(view => Link.Matches(view).Cast<Match>()));
        var converted = named.Select(owner => StemOf(owner.Path)).Where(stem => !links.Contains(stem + ".")).ToList();
        var root = WebRoot.Of(options.AnalyzerConfigOptionsProvider);
        return SiteFiles.In(root, ".css").Where(path => !converted.Contains(StemOf(path))).Select(SiteFiles.Read);
    }
}
