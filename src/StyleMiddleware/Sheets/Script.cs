using NUglify;

namespace StyleMiddleware.Sheets;

/// <summary>One of our scripts, minified, which a page can have inline or as a file.</summary>
internal sealed class Script
{
    private Script(string name)
        : this(name, WebFiles.Read(name + ".js")) { }

    private Script(string name, string code)
    {
        var minified = Uglify.Js(code);
        if (minified.HasErrors)
        {
            throw new InvalidDataException($"{name}.js could not be minified.");
        }

        Inline = InlineText.Script(minified.Code);
        Path = $"{Asset.Folder}/{name}.{Asset.FingerprintOf(minified.Code)}.js";
    }

    public static Script Loader => field ??= new("loader", LoaderCode());

    public static Script Navigation => field ??= new("navigation");

    public static Script Theme => field ??= new("theme");

    public static Script Watch => field ??= new("watch");

    public InlineText Inline { get; }

    /// <summary>Its URL below the app's root.</summary>
    public string Path { get; }

    public Asset Asset => field ??= new Asset(Inline.Text, "text/javascript");

    private static string LoaderCode()
    {
        string[] parts = ["rules.js", "responses.js", "outlet.js", "loader.js"];
        var code = string.Concat(parts.Select(WebFiles.Read));
        return $"if (!window.atomicStyles) (function (script) {{\n{code}}})(document.currentScript);";
    }
}
