using System.Text;
using StyleMiddleware.Language;

namespace StyleMiddleware.Stylesheets;

/// <summary>A stylesheet at one URL, with those that it imports.</summary>
/// <param name="File">Its path in the web root.</param>
/// <param name="Sheet">Its rules.</param>
/// <param name="Folder">The URL of its folder, which is safe in any <c>url()</c>.</param>
/// <param name="Imports">One for each of the sheet's imports.</param>
internal sealed record LinkedSheet(string File, Stylesheet Sheet, string Folder, LinkedSheet[] Imports)
{
    public IEnumerable<LinkedSheet> WithImports => Imports.SelectMany(import => import.WithImports).Append(this);

    /// <summary>The rules that can match a page, in their order.</summary>
    public string CriticalCss(PageNames page)
    {
        var css = new StringBuilder();
        Append(css, Sheet.Rules, page);
        return css.Replace(Placeholder.Root, Folder).ToString();
    }

    private static void Append(StringBuilder css, SelectorListRule rule, PageNames page)
    {
        if (Array.Exists(rule.Selectors, selector => selector.CanMatch(page)))
        {
            var kept = rule.Selectors.Where(selector =>
                rule.NeedsWholeList || selector.MayBeInvalid || selector.CanMatch(page)
            );
            css.AppendJoin(',', kept.Select(selector => selector.Text)).Append(rule.Block);
        }
    }

    private void Append(StringBuilder css, List<SheetRule> rules, PageNames page)
    {
        var imports = 0;
        foreach (var rule in rules)
        {
            switch (rule)
            {
                case SelectorListRule style:
                    Append(css, style, page);
                    break;
                case FixedRule always:
                    css.Append(always.Css);
                    break;
                case NamedRule named when page.Hashes.Contains(named.Word):
                    css.Append(named.Css);
                    break;
                case GroupRule group:
                    Append(css, group, page);
                    break;
                case ImportRule import:
                    css.AppendJoin("", import.Heads.Select(head => head + "{"));
                    css.Append(Imports[imports++].CriticalCss(page)).Append('}', import.Heads.Length);
                    break;
            }
        }
    }

    private void Append(StringBuilder css, GroupRule group, PageNames page)
    {
        var before = css.Length;
        var inside = css.Append(group.Head).Append('{').Length;
        Append(css, group.Rules, page);
        if (css.Length == inside && !group.IsLayer)
        {
            css.Length = before;
        }
        else
        {
            css.Append('}');
        }
    }
}
