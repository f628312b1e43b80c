using StyleMiddleware.AtomicCss;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.Deferring;

/// <summary>What is to become of one page's links.</summary>
internal sealed class LinkPlan
{
    /// <summary>Those that will not block, in their order.</summary>
    public List<DeferredLink> Links { get; } = [];

    /// <summary>One for each link that still blocks.</summary>
    public List<Wait> Blocked { get; } = [];

    /// <summary>One for each script file in the head.</summary>
    public List<Wait> Scripts { get; } = [];

    /// <summary>A cause that many links share is told once.</summary>
    public IEnumerable<Wait> Waits => Blocked.Concat(Scripts).Distinct();

    public static LinkPlan AllBlocked(int links, Cause cause)
    {
        var plan = new LinkPlan();
        plan.Blocked.AddRange(Enumerable.Repeat(new Wait(Wait.AllLinks, cause), links));
        return plan;
    }

    public void Block(DeferredLink link, Cause cause)
    {
        Links.Remove(link);
        Blocked.Add(new(link.Name, cause));
    }

    public void BlockAll(Cause cause)
    {
        Blocked.AddRange(Enumerable.Repeat(new Wait(Wait.AllLinks, cause), Links.Count));
        Links.Clear();
    }
}

/// <summary>A link that loads without blocking.</summary>
/// <param name="tag">The link.</param>
/// <param name="name">How it is named to people.</param>
/// <param name="file">Its file; null if it is <c>Late</c>, so that it has no block and nothing waits for it.</param>
internal sealed class DeferredLink(PageTag tag, string name, LinkedFile? file)
{
    public PageTag Tag => tag;

    public string Name => name;

    public LinkedFile? File => file;

    public InlineText? Block { get; set; }

    /// <summary>The URLs that its block stands for, and whether each is asked for with the link's nonce.</summary>
    public List<(string Url, bool IsLinked)> Sources { get; init; } = [];
}

/// <summary>Something that a page waits for before it paints.</summary>
internal sealed record Wait(string What, Cause Cause)
{
    public const string AllLinks = "its stylesheets";

    public string Text => $"waits for {What}, because {Cause.Reason}. {Cause.Fix}".TrimEnd();
}
