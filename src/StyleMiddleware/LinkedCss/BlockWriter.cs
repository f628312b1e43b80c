using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.Language;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.LinkedCss;

/// <summary>Writes the rules of one file that can match a page, in their order.</summary>
internal sealed class BlockWriter(LinkedFile file, PageNames page, NamedCss names, int limit, string? testClass)
{
    private readonly StringBuilder css = new();
    private bool isTooLong;

    /// <summary>Null if they are longer than the limit.</summary>
    public string? Write()
    {
        Append(file.Parsed.Rules);
        return isTooLong
            ? null
            : css.Replace(CssCompactor.Origin, file.Origin)
                .Replace(Placeholder.Root, file.Origin + file.Folder)
                .ToString();
    }

    private void Append(List<LinkedRule> rules)
    {
        var imports = 0;
        foreach (var rule in rules)
        {
            switch (rule)
            {
                case SelectorListRule style:
                    Append(style);
                    break;
                case FixedRule always:
                    Append(always.Css);
                    break;
                case NamedRule named when page.HasUnreadCss || names.IsNamed(named.Word, named.Css):
                    Append(named.Css);
                    break;
                case GroupRule group:
                    Append(group);
                    break;
                case ImportRule import:
                    Append(import, file.Imports[imports++]);
                    break;
            }
        }
    }

    private void Append(string? text)
    {
        isTooLong |= text is null || css.Length + text.Length > limit;
        css.Append(isTooLong ? null : text);
    }

    private void Append(SelectorListRule rule)
    {
        var canMatch = false;
        foreach (var selector in rule.Selectors)
        {
            canMatch = canMatch || selector.CanMatch(page);
        }

        if (canMatch && Array.FindAll(rule.Block, IsNeeded) is [_, ..] block)
        {
            var kept = rule.Selectors.Where(selector =>
                rule.NeedsWholeList || selector.MayBeInvalid || selector.CanMatch(page)
            );
            css.AppendJoin(',', kept.Select(selector => ApartFromTest(selector.Text)));
            Append($"{{{string.Join(';', block.Select(part => part.Css))}}}");
        }
    }

    private bool IsNeeded(BlockPart part) =>
        part.Property is not { } name || page.HasUnreadCss || page.HasUnreadCode || names.IsNamed(name, part.Css);

    private void Append(GroupRule group)
    {
        // A query of a container's style reads custom properties, even if all below it is still left out.
        if (group.Head.Contains("--"))
        {
            names.Follow(group.Head);
        }

        var before = css.Length;
        var inside = css.Append(group.Head).Append('{').Length;
        Append(group.Rules);
        if (css.Length == inside && !group.IsLayer)
        {
            css.Length = before;
        }
        else
        {
            css.Append('}');
        }
    }

    private void Append(ImportRule import, LinkedFile? imported)
    {
        css.AppendJoin("", import.Heads.Select(head => head + "{"));
        Append(imported is null ? "" : new BlockWriter(imported, page, names, limit, testClass).Write());
        css.Append('}', import.Heads.Length);
    }

    // Only the file itself may pass the test of its fallback.
    private string ApartFromTest(string selector) =>
        testClass is not null && selector.Contains(testClass)
            ? Regex.Replace(selector, $@"\.{Regex.Escape(testClass)}(?![\w\\-])", "$0:where(:not(meta))")
            : selector;
}
