namespace StyleMiddleware.AtomicCss;

/// <summary>One of the scripts in wwwroot/dist, which a page can have inline or as a file.</summary>
internal sealed class Script(string name, string? fileName = null)
{
    public static Script Early { get; } = new("early");

    public static Script Loader { get; } = new("loader");

    public static Script Theme { get; } = new("theme", "theme-file");

    public static Script Barrier { get; } = new("barrier");

    public static Script BarrierEnd { get; } = new("barrier-end");

    public static Script ThemeAxes { get; } = new("theme-axes");

    public static Script Watch { get; } = new("watch");

    public InlineText Inline => field ??= InlineText.Script(WebFiles.Read(name + ".js"));

    /// <summary>Its URL below the app's root.</summary>
    public string Path => field ??= $"{Asset.Folder}/{name}.{Asset.FingerprintOf(FileText)}.js";

    public Asset Asset => field ??= new Asset(FileText, "text/javascript");

    private string FileText => WebFiles.Read((fileName ?? name) + ".js");
}
