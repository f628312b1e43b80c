using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.Deferring;

/// <summary>Decides which of a page's links need not block, and gives those their blocks.</summary>
/// <param name="site">The settings and the files.</param>
/// <param name="page">The page.</param>
/// <param name="urls">Resolves its URLs.</param>
/// <param name="isCached">Whether clients that fetch pages will be sent this one too.</param>
internal sealed class LinkPlanner(SiteStylesheets site, ScannedPage page, PageUrls urls, bool isCached)
{
    // A link with one of these is switched, or watched, by a script or by the visitor.
    private static readonly string[] NotPlain = ["title", "onload", "onerror", "blocking", "charset"];

    private readonly LinkPlan plan = new();
    private readonly LinkResolver resolver = new(urls);

    /// <summary>Whether a link keeps a page blank until its file has arrived.</summary>
    public static bool Blocks(PageTag sheet) =>
        sheet is { Name: "link", IsInHead: true } && !sheet.Says("media", "print") && !sheet.Says("media", "not all");

    /// <param name="cut">What ended the markup that was scanned, if the page goes on.</param>
    public async ValueTask<LinkPlan> PlanAsync(Cause? cut)
    {
        var tooEarly = page.Body.HasContentAbove ? null : WhyNothingIsAbove(cut);
        foreach (var link in page.Sheets.Where(Blocks))
        {
            if (urls.Find(link["href"], link.Base) is { } target)
            {
                await AddAsync(link, target, tooEarly);
            }
        }

        BlockSharedUrls();
        AddBlocks();
        foreach (var script in page.HeadScripts.Where(script => script.Has("src")))
        {
            plan.Scripts.Add(
                new(
                    NameOf(script),
                    new(CauseKind.Script, "it is in the head", "Give it defer, or move it to the end of the body.")
                )
            );
        }

        var repeated = plan.Links is [var first, ..] ? BarrierWriter.Repeated(page, first) : [];
        if (repeated.Sum(sheet => sheet.Text.End.Value - sheet.Text.Start.Value) > Math.Max(site.InlineLimit, 1 << 16))
        {
            plan.BlockAll(
                new(
                    CauseKind.Limit,
                    "more than InlineLimit of inline CSS follows them",
                    "Move that to a file, or above the links."
                )
            );
        }

        return plan;
    }

    private async ValueTask AddAsync(PageTag link, LinkTarget target, Cause? tooEarly)
    {
        if (WhyItStays(link, target) is { } own)
        {
            plan.Blocked.Add(new(target.Name, own));
        }
        else if (target.IsLate && link.Fallback is null && page.Body.LastPlace is not null)
        {
            plan.Links.Add(new DeferredLink(link, target.Name, file: null));
        }
        else if ((ScriptAfter(link) ?? tooEarly) is { } shared)
        {
            plan.Blocked.Add(new(Wait.AllLinks, shared));
        }
        else
        {
            switch (await resolver.ResolveAsync(link, target))
            {
                case ({ } deferred, _):
                    plan.Links.Add(deferred);
                    break;
                case (_, { } cause):
                    plan.Blocked.Add(new(target.Name, cause));
                    break;
            }
        }
    }

    private Cause? WhyItStays(PageTag link, LinkTarget target) =>
        target.IsAtomicSheet ? OfSettings("Delivery, InlineLimit or the policy makes it a plain link")
        : target.IsExcepted ? OfSettings("it is in Stylesheets:Except")
        : link.BelongsToBlazor ? OfMarkup("an interactive component renders its link", "Move the link to App.razor.")
        : Array.Find(NotPlain, link.Has) is { } name
            ? OfMarkup($"its link has '{name}'", "Remove that attribute if you can.")
        : !link.IsReadable ? OfMarkup("its link has a rare character reference", "Write the character itself.")
        : link.Base != page.Base ? OfMarkup("a <base> follows its link", "Move the <base> above it.")
        // Turbo loads a whole page if such a link differs from the one that it has.
        : isCached && link["data-turbo-track"] == "reload"
            ? OfMarkup("Turbo tracks it, and the page is cached", fix: null)
        : null;

    private static Cause OfSettings(string reason) => new(CauseKind.Settings, reason, Fix: null);

    private static Cause OfMarkup(string reason, string? fix) => new(CauseKind.Markup, reason, fix);

    // It may measure the page, or switch the link.
    private Cause? ScriptAfter(PageTag link) =>
        page.HeadScripts.Find(script => script.Start > link.Start) is { } script
            ? new(
                CauseKind.Script,
                $"{NameOf(script)} follows in the head",
                "Move the script above the links or to the end of the body, or give it defer."
            )
            : null;

    private Cause WhyNothingIsAbove(Cause? cut) =>
        page switch
        {
            { BodyScript: { } script } => new(
                CauseKind.Script,
                $"{NameOf(script)} is in or before the first part of the body",
                "Move the script to the end of the body."
            ),
            { End: ScanEnd.Unreadable } => new(
                CauseKind.Markup,
                "only a browser can tell what its first markup means",
                "Have a validator check the page."
            ),
            { End: ScanEnd.LastByte } when cut is not null => cut,
            _ => new(CauseKind.Markup, "its body is empty, or leaves its first element open", Fix: null),
        };

    private string NameOf(PageTag script) =>
        urls.Find(script["src"], script.Base) is { } target ? $"the script {target.Name}" : "an inline script";

    private void BlockSharedUrls()
    {
        if (!plan.Links.Exists(link => link.File?.HasUrlProperties == true))
        {
            return;
        }

        bool Shares(DeferredLink link, DeferredLink other) =>
            link.File is { } own
            && other.File is { } theirs
            && (own.SharesUrlWith(theirs) || theirs.SharesUrlWith(own));

        foreach (var link in plan.Links.FindAll(link => plan.Links.Exists(other => Shares(link, other))))
        {
            plan.Block(
                link,
                Cause.OfFile(
                    "shares a relative url() with a file in another folder, through a custom property",
                    "Start that URL with '/'."
                )
            );
        }
    }

    private void AddBlocks()
    {
        var links = plan.Links.FindAll(link => link.File is not null);
        if (links.Count == 0)
        {
            return;
        }

        site.AddKeptNames(page.Names);
        page.Names.HasUnreadCss |=
            page.Sheets.Count(sheet => sheet.Name == "link" && !sheet.Has("data-late") && !sheet.Says("media", "print"))
            > plan.Links.Count;
        var blocks = site.Blocks.For([.. links.Select(link => link.File).OfType<LinkedFile>()], page.Names);
        foreach (var (link, block) in links.Zip(blocks))
        {
            link.Block = block.Css;
            if (block.Cause is { } cause)
            {
                plan.Block(link, cause);
            }
        }

        // What now blocks may name the keyframes, fonts and custom properties of the others.
        if (!page.Names.HasUnreadCss && blocks.Any(block => block.Cause is not null))
        {
            AddBlocks();
        }
    }
}
