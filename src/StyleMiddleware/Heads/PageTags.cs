using System.Text.Encodings.Web;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Documents;
using StyleMiddleware.Responses;
using StyleMiddleware.Security;

namespace StyleMiddleware.Heads;

/// <summary>
/// Writes tags so that the response's policy allows them, and that of any later one that replays them.
/// </summary>
internal sealed class PageTags(ResponseSecurity security, PageReceiver page)
{
    private const string StylesAreBlocked =
        "has rules that are not in the sheet, such as dynamic values, and the policy blocks them. "
        + "Add {inline} to its style-src.";

    public ResponseSecurity Security => security;

    /// <summary>The innermost <c>&lt;cache&gt;</c> element being filled.</summary>
    public MarkupRecord? Recording { get; private set; }

    /// <summary>The nonce to write into markup.</summary>
    public string? Nonce => Recording?.StandInNonce ?? security.Nonce;

    public bool NeedsHashes => Recording is not null || security.NeedsHashes;

    /// <summary>Whether the markup may be shown under a policy that allows inline tags by their hashes only.</summary>
    public bool MayLackNonce => Recording is not null || security is { NeedsHashes: true, Policies.HasMarks: true };

    /// <summary>Whether the app has marked a script that only this response's nonce or hashes allow.</summary>
    public bool HasMarkedScript { get; set; }

    public string? NonceForApp() => Recording?.StandInNonce ?? security.NonceForApp();

    public void Restart()
    {
        Record(null);
        HasMarkedScript = false;
        security.Restart();
    }

    public void Record(MarkupRecord? record)
    {
        Recording = record;
        page.Collector.Recording = record?.Requirements;
    }

    /// <summary>Lets the policy allow an inline tag, in a response that has no nonce.</summary>
    public void Allow(InlineHash hash)
    {
        Recording?.Hashes.Add(hash);
        security.Allow(hash);
    }

    /// <summary>The same for one of the app's own tags. A browser hashes what the response's encoding leaves of it.</summary>
    public void Allow(string text, bool isScript)
    {
        var encoding = page.Context.Response.TextEncoding();
        Allow(new InlineHash(isScript, InlineHash.SourceFor(encoding.GetString(encoding.GetBytes(text)))));
    }

    public void Allow(InlineText text)
    {
        if (NeedsHashes)
        {
            Allow(text.Hash);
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

        WriteInline(html, page.Encodable(css), attributes);
    }

    public void WriteLink(TextWriter html, string attributes = "")
    {
        html.Write("<link rel=\"stylesheet\" href=\"");
        html.Write(page.Root.SheetHref);
        html.Write('"');
        EndStartTag(html, attributes);
    }

    /// <summary>Whether the policy lets a script of ours run, one way or another.</summary>
    public bool MayRun(Script script) =>
        security.Policy is not { IsReportOnly: false, Scripts.AllowsInline: false } || NeedsFile(script);

    /// <summary>Writes a script inline, or as a file if that is what the policy allows.</summary>
    public void WriteScript(TextWriter html, Script script, string attributes, bool defer = true)
    {
        if (NeedsFile(script))
        {
            WriteScriptFile(html, script, defer ? " defer" + attributes : attributes);
        }
        else
        {
            WriteInline(html, script.Inline, attributes);
        }
    }

    /// <summary>Whether the policy and the trial allow a script both inline and as a file.</summary>
    public bool MayChoose(Script script) => MayChoose(script, security.Policy) && MayChoose(script, security.Trial);

    public void WriteScriptFile(TextWriter html, Script script, string attributes)
    {
        html.Write($"<script src=\"{HtmlEncoder.Default.Encode(page.Root.PathBase + script.Path)}\"");
        EndStartTag(html, attributes);
        html.Write("</script>");
    }

    private bool MayChoose(Script script, Policy? policy) =>
        policy?.Scripts is not { } scripts
        || (
            scripts.AllowsInline
            && security.Allows(scripts, page.Root.PathBase + script.Path, mayLackNonce: Recording is not null)
        );

    // The trial has its way only where the policy allows that too.
    private bool NeedsFile(Script script) =>
        AllowsOnlyFile(script, security.Policy)
        || (AllowsOnlyFile(script, security.Trial) && MayChoose(script, security.Policy));

    private bool AllowsOnlyFile(Script script, Policy? policy) =>
        policy?.Scripts is { AllowsInline: false } scripts
        && security.Allows(scripts, page.Root.PathBase + script.Path);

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
