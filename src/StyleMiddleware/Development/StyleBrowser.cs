using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Deferring;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Development;

/// <summary>The page at <c>/_styles/</c>. It carries the styles and themes as JSON, which browser.js shows.</summary>
internal static class StyleBrowser
{
    public static string Html(AtomicSheet sheet, ThemeSet themes, SiteStylesheets? stylesheets, SiteRoot root)
    {
        var data = new
        {
            sheet = new
            {
                url = root.PathBase + sheet.Path,
                rules = sheet.Catalog.Rules.Count,
                bytes = Encoding.UTF8.GetByteCount(sheet.Minified()),
            },
            styles = StylesOf(sheet).Select(style => Describe(style.Member, style.Styles, sheet.Writer)),
            globals = sheet
                .Catalog.Assemblies.Reverse()
                .SelectMany(styles => styles.Table.Globals.Select(rule => Describe(rule, styles.AssemblyName)))
                .Concat(sheet.Writer.ResetRules.Select(rule => Describe(rule, "the Reset setting"))),
            pages = stylesheets?.Verdicts.All,
            themes = themes
                .Themes.Concat(themes.OtherAxes.SelectMany(axis => axis.Choices.Skip(1)))
                .Select(theme => new
                {
                    name = theme.Axis == AxisName.Theme ? theme.Name : $"{theme.Axis}:{theme.Name}",
                    media = theme.Media,
                    own = theme.Tokens.Keys,
                    tokens = themes.Resolve(themes.Merge([theme]), root.Url),
                }),
        };

        // The default JSON encoder escapes angle brackets, so no style can end the script element that holds it.
        return WebFiles
            .Read("browser.html")
            .Replace("{folder}", HtmlEncoder.Default.Encode(root.PathBase + Asset.Folder))
            .Replace("{data}", JsonSerializer.Serialize(data, JsonSerializerOptions.Web));
    }

    /// <summary>What the page asks about the words of a search, since it cannot know a dynamic class.</summary>
    public static string Classes(AtomicSheet sheet, IEnumerable<string> words)
    {
        var search = new ClassSearch(words, [.. StylesOf(sheet).Select(style => style.Member)]);
        var rules = search.Rules.SelectMany(
            rule => rule.Declarations,
            (rule, each) => RuleText.AsRule(each, rule.Name)
        );
        var answer = new
        {
            names = search.KnownNames,
            css = AsWritten(string.Join('\n', rules)),
            styles = search.Styles(),
        };
        return JsonSerializer.Serialize(answer);
    }

    // The app's own come first.
    private static IEnumerable<(CompiledStyles Styles, Member Member)> StylesOf(AtomicSheet sheet) =>
        sheet
            .Catalog.Assemblies.Reverse()
            .SelectMany(styles => styles.Table.Members, (styles, member) => (styles, member));

    private static string AsWritten(string css) => css.Replace(Placeholder.Root, "~/");

    private static object Describe(GlobalRule rule, string place) =>
        new
        {
            name = AsWritten(rule.Css.Split('{')[0]),
            kind = "Global",
            place,
            source = "",
            css = AsWritten(rule.Css),
            bytes = Encoding.UTF8.GetByteCount(rule.Css),
        };

    private static object Describe(Member member, CompiledStyles styles, SheetWriter writer)
    {
        var rules = member.StaticRules.ToList();
        string?[] css =
        [
            .. rules.Select(rule => writer.Print([rule])),
            .. member.Parts.SelectMany(part => part.Markers).Select(marker => "." + marker),
            .. DynamicLines(member),
            member.Definition?.Css,
        ];
        var parameters = member.Kind == MemberKind.Method ? $"({string.Join(", ", member.Parameters)})" : "";
        return new
        {
            name = TableValues.ShortName(member) + parameters,
            kind = member.Kind.ToString(),
            place = $"{styles.AssemblyName}/{member.Source.File}:{member.Source.Line}",
            source = member.Source.Text,
            css = AsWritten(string.Join('\n', css.OfType<string>())),
            bytes = Encoding.UTF8.GetByteCount(writer.Print(rules) + member.Definition?.Css),
        };
    }

    private static IEnumerable<string?> DynamicLines(Member member) =>
        member
            .Parts.SelectMany(part => part.Declarations)
            .Where(declaration => declaration.IsDynamic)
            .SelectMany(RuleText.Lines)
            .Select(line => Placeholder.Fill(line, (_, parameter) => $"${{{member.Parameters[parameter]}}}"));
}
