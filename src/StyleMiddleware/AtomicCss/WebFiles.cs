namespace StyleMiddleware.AtomicCss;

/// <summary>The files of the repository's wwwroot, which are embedded in this assembly.</summary>
internal static class WebFiles
{
    public static string Read(string name)
    {
        var stream = typeof(WebFiles).Assembly.GetManifestResourceStream(name)
            ?? throw new FileNotFoundException(null, name);
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
