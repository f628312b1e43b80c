using NUglify;
using StyleMiddleware.Security;

namespace StyleMiddleware.Sheets;

/// <summary>The files of the repository's wwwroot, which are embedded in this assembly.</summary>
internal static class WebFiles
{
    private static readonly Lazy<InlineText> LazyLoader = Script("loader.js");
    private static readonly Lazy<InlineText> LazyTheme = Script("theme.js");
    private static readonly Lazy<InlineText> LazyWatch = Script("watch.js");

    public static InlineText Loader => LazyLoader.Value;

    public static InlineText Theme => LazyTheme.Value;

    public static InlineText Watch => LazyWatch.Value;

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(WebFiles).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(null, name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static Lazy<InlineText> Script(string name) => new(() =>
        Uglify.Js(Read(name)) is { HasErrors: false } result ? InlineText.Script(result.Code, name) : throw new InvalidDataException($"{name} could not be minified."));
}
