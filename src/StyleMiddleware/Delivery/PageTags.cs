using System.Text.Encodings.Web;
using StyleMiddleware.Collecting;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Writes tags so that the response's policy allows them, and that of any later one that replays them.
/// </summary>
internal sealed class PageTags(ResponseSecurity security, Collector collector)
{
    private const string StylesAreBlocked =
        "has rules that are not in the sheet, such as dynamic values, and the policy blocks them. "
        + "Add {inline} to its style-src.";

    /// <summary>The innermost <c>&lt;cache&gt;</c> element being filled.</summary>
    public MarkupRecord? Recording { get; private set; }

    /// <summary>The nonce to write into markup.</summary>
    public string? Nonce => Recording?.StandInNonce ?? security.Nonce;

    public bool NeedsHashes => Recording is not null || security.NeedsHashes;

    /// <summary>Whether the markup may be shown under a policy that allows inline tags by their hashes only.</summary>
    public bool MayLackNonce => Recording is not null || security is { NeedsHashes: true, Policy.HasMarks: true };

    public string? NonceForApp() => Recording?.StandInNonce ?? security.NonceForApp();

    public void Record(MarkupRecord? record)
    {
        Recording = record;
        collector.Recording = record?.Requirements;
    }

    /// <summary>Lets the policy allow an inline tag, in a response that has no nonce.</summary>
    public void Allow(InlineHash hash)
    {
        Recording?.Hashes.Add(hash);
        security.Allow(hash);
    }

    public void Allow(InlineText text)
    {
        if (NeedsHashes)
        {
            Allow(new InlineHash(text.IsScript, text.Hash));
        }
    }

    public void WriteStyle(TextWriter html, InlineText css, string attributes = "")
    {
        if (css.IsEmpty)
        {
            return;
        }

        if (security.Policy is { IsReportOnly: false, Styles.AllowsInline: false })
        {
            security.Warn(StylesAreBlocked);
        }

        WriteInline(html, css, attributes);
    }

    public void WriteLink(TextWriter html, SiteRoot root, string attributes = "")
    {
        html.Write("<link rel=\"stylesheet\" href=\"");
        html.Write(root.SheetHref);
        html.Write('"');
        EndStartTag(html, attributes);
    }

    /// <summary>Whether the policy lets a script of ours run, one way or another.</summary>
    public bool MayRun(Script script, SiteRoot root) =>
        security.Policy is not { IsReportOnly: false, Scripts.AllowsInline: false } || NeedsFile(script, root);

    /// <summary>Writes a script inline, or as a file if that is what the policy allows.</summary>
    public void WriteScript(TextWriter html, Script script, SiteRoot root, string attributes, bool defer = true)
    {
        if (NeedsFile(script, root))
        {
            WriteScriptFile(html, script, root, defer ? " defer" + attributes : attributes);
        }
        else
        {
            WriteInline(html, script.Inline, attributes);
        }
    }

    /// <summary>Whether the policy allows a script both inline and as a file.</summary>
    public bool MayChoose(Script script, SiteRoot root) =>
        security.Policy?.Scripts is not { } scripts
        || (
            scripts.AllowsInline
            && security.Allows(scripts, root.PathBase + script.Path, mayLackNonce: Recording is not null)
        );

    public void WriteScriptFile(TextWriter html, Script script, SiteRoot root, string attributes)
    {
        html.Write($"<script src=\"{HtmlEncoder.Default.Encode(root.PathBase + script.Path)}\"");
        EndStartTag(html, attributes);
        html.Write("</script>");
    }

    private bool NeedsFile(Script script, SiteRoot root) =>
        security.Policy?.Scripts is { AllowsInline: false } scripts
        && security.Allows(scripts, root.PathBase + script.Path);

    public void WriteInline(TextWriter html, InlineText text, string attributes)
    {
        Allow(text);
        html.Write(text.IsScript ? "<script" : "<style");
        EndStartTag(html, attributes);
        html.Write(text.Text);
        html.Write(text.IsScript ? "</script>" : "</style>");
    }

    private void EndStartTag(TextWriter html, string attributes)
    {
        html.Write(attributes);
        if (Nonce is { } nonce)
        {
            html.Write(" nonce=\"");
            html.Write(nonce);
            html.Write('"');
        }

        html.Write('>');
    }
}
