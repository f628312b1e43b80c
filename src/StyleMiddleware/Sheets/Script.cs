using NUglify;

namespace StyleMiddleware.Sheets;

/// <summary>One of our scripts, minified, which a page can have inline or as a file.</summary>
internal sealed class Script
{
    public Script(string name)
    {
        var minified = Uglify.Js(WebFiles.Read(name + ".js"));
        if (minified.HasErrors)
        {
            throw new InvalidDataException($"{name}.js could not be minified.");
        }

        Inline = InlineText.Script(minified.Code);
        Path = $"{Asset.Folder}/{name}.{Asset.FingerprintOf(minified.Code)}.js";
    }

    public static Script Loader => field ??= new("loader");

    public static Script Navigation => field ??= new("navigation");

    public static Script Theme => field ??= new("theme");

    public static Script Watch => field ??= new("watch");

    public InlineText Inline { get; }

    /// <summary>Its URL below the app's root.</summary>
    public string Path { get; }

    public Asset Asset => field ??= new Asset(Inline.Text, "text/javascript");
}
