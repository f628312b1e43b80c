using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>
/// What a project's code, views, stylesheets and scripts give a meaning to, besides its themes. Searching all of that
/// is slow, so it happens only once a name is under suspicion.
/// </summary>
internal sealed class ProjectText
{
    private static readonly Regex Property = new(@"--(?<![\w-]--|var\(\s*--)\w[\w-]*", ViewFile.AnyCase);
    private static readonly Regex RequestToken = new(@"""\w+:(?<path>[\w:-]+)""", ViewFile.AnyCase);
    private static readonly Regex ThemeSelector = new(@"\[data-theme\W{1,6}(?<name>[\w-]+)", ViewFile.AnyCase);
    private static readonly Regex ThemeSetter = new(
        @"((?<!\[)data-theme|dataset\.theme)\W{1,6}(?<name>[\w-]+)",
        ViewFile.AnyCase
    );
    private static readonly Regex ForeignSheet = new(
        @"<link\b(?=[^>]*stylesheet)[^>]*(//(?!fonts\.)|_content/)",
        ViewFile.AnyCase
    );

    private readonly Lazy<HashSet<string>> properties;
    private readonly Lazy<HashSet<string>> selectedThemes;
    private readonly Lazy<HashSet<string>> setThemes;
    private readonly Lazy<bool> linksUnseenCss;

    public ProjectText(Compilation compilation, AnalyzerOptions options)
    {
        var texts = new Lazy<List<string>>(() => [.. Read(compilation, options)]);
        IEnumerable<Match> All(Regex pattern) => texts.Value.SelectMany(text => pattern.Matches(text).Cast<Match>());
        HashSet<string> Themes(Regex pattern) =>
            [.. All(pattern).Select(match => match.Groups["name"].Value.ToLowerInvariant())];

        properties = new(() =>
            [
                .. All(Property).Select(match => match.Value),
                .. All(RequestToken).Select(match => "--" + TokenName.For(match.Groups["path"].Value)),
            ]
        );
        selectedThemes = new(() => Themes(ThemeSelector));
        setThemes = new(() => Themes(ThemeSetter));
        linksUnseenCss = new(() => All(ForeignSheet).Any());
    }

    /// <summary>The custom properties that are named other than to read them.</summary>
    public HashSet<string> Properties => properties.Value;

    /// <summary>The values of <c>data-theme</c> that some selector asks for.</summary>
    public HashSet<string> SelectedThemes => selectedThemes.Value;

    /// <summary>The values that some view or script gives it.</summary>
    public HashSet<string> SetThemes => setThemes.Value;

    /// <summary>Whether a view links a stylesheet of a CDN or a library, which the build cannot read.</summary>
    public bool LinksUnseenCss => linksUnseenCss.Value;

    /// <summary>A script may put the name together, as in <c>'--color-' + name</c>.</summary>
    public bool MaySet(string property) =>
        Properties.Contains(property)
        || Properties.Any(start => start[^1] == '-' && property.StartsWith(start, StringComparison.Ordinal));

    // A settings file may spell a token with its dashes.
    private static IEnumerable<string> Read(Compilation compilation, AnalyzerOptions options) =>
        [
            .. compilation.SyntaxTrees.Select(tree => tree.ToString()),
            .. options
                .AdditionalFiles.Where(file => SettingsReader.Read(file) is null)
                .Select(file => file.GetText()?.ToString() ?? ""),
            .. CompiledTables.Of(compilation).SelectMany(CssOf),
            .. SiteFiles.Beside(options.AdditionalFiles.Where(ViewReader.IsView)),
            .. SiteFiles
                .In(WebRoot.Of(options.AnalyzerConfigOptionsProvider), ".css", ".js", ".mjs", ".html")
                .Select(SiteFiles.Read),
        ];

    private static IEnumerable<string> CssOf(StyleTable table) =>
        table
            .Members.SelectMany(member => member.Parts)
            .SelectMany(part => part.Declarations)
            .Select(declaration => $"{declaration.Selector.Text} {declaration.Property.Name}")
            .Concat(table.Globals.Select(rule => rule.Css));
}
