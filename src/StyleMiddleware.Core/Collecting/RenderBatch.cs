namespace StyleMiddleware.Collecting;

/// <summary>
/// The styles that components used in one run of a renderer, for a standalone document. One renderer can make several
/// documents, and a root renders before the head inside it exists, so a batch may change hands.
/// </summary>
internal sealed class RenderBatch(RendererStyles renderer, IDocument owner)
{
    // A run starts in an async method, so what is set here during one ends with it.
    private static readonly AsyncLocal<RenderBatch?> Ambient = new();

    private readonly RendererStyles renderer = renderer;

    public IDocument Owner { get; private set; } = owner;

    public HashSet<RequiredCss> Used { get; } = [];

    /// <summary>
    /// Gives a style to the document that is being rendered, which is the latest unless another has this run.
    /// </summary>
    public static void Use(RendererStyles renderer, IDocument latest, RequiredCss required)
    {
        var batch = Of(renderer) ?? (Ambient.Value = new RenderBatch(renderer, latest));
        if (batch.Used.Add(required))
        {
            batch.Owner.Take(batch);
        }
    }

    /// <summary>Gives a new document what its run has used so far.</summary>
    public static void HandOver(RendererStyles renderer, IDocument document)
    {
        if (Of(renderer) is { Owner: var earlier } batch)
        {
            batch.Owner = document;
            earlier.Take(batch);
            document.Take(batch);
        }
    }

    private static RenderBatch? Of(RendererStyles renderer) =>
        Ambient.Value is { } batch && batch.renderer == renderer ? batch : null;
}

/// <summary>The head of a standalone document, which Core knows only by this.</summary>
internal interface IDocument
{
    /// <summary>Hears that a batch has grown, or changed hands.</summary>
    void Take(RenderBatch batch);
}
