using NUglify;
using StyleMiddleware.Security;

namespace StyleMiddleware.Sheets;

/// <summary>The files of the repository's wwwroot, which are embedded in this assembly.</summary>
internal static class WebFiles
{
    public static InlineText Loader => field ??= Script("loader.js");

    public static InlineText Navigation => field ??= Script("navigation.js");

    public static InlineText Theme => field ??= Script("theme.js");

    public static InlineText Watch => field ??= Script("watch.js");

    public static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(WebFiles).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(null, name)
        );
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static InlineText Script(string name) =>
        Uglify.Js(Read(name)) is { HasErrors: false } result
            ? InlineText.Script(result.Code, name)
            : throw new InvalidDataException($"{name} could not be minified.");
}
