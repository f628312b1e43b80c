using Microsoft.Extensions.FileProviders;

namespace StyleMiddleware.Fetching;

/// <summary>Differs once a file has changed.</summary>
internal readonly record struct FileVersion(long Length, DateTimeOffset Written);

/// <summary>A path in the web root, which may or may not have a file.</summary>
internal sealed class WebRootFile(IFileProvider webRoot, string path)
{
    private string? lastPlace;

    /// <summary>Every page asks this of each file that it links, so a plain file costs one system call.</summary>
    public FileVersion? ReadVersion()
    {
        if (
            lastPlace is { } place
            && new FileInfo(place) is { Exists: true } known
            && !known.Attributes.HasFlag(FileAttributes.ReparsePoint)
        )
        {
            return VersionOf(known);
        }

        var file = Find();
        lastPlace = file?.PhysicalPath;

        // A symbolic link's own length and date say nothing of its target's.
        return file is null ? null
            : file.PhysicalPath is { } link
            && File.ResolveLinkTarget(link, returnFinalTarget: true) is FileInfo { Exists: true } target
                ? VersionOf(target)
            : new(file.Length, file.LastModified);
    }

    /// <summary>Null if there is no such file.</summary>
    public async Task<byte[]?> ReadAsync(CancellationToken cancel)
    {
        if (Find() is not { } file)
        {
            return null;
        }

        using var bytes = new MemoryStream();
        await using var stream = file.CreateReadStream();
        await (
            stream.CanSeek && stream.Length > CssResponse.MostBytes
                ? throw CssResponse.TooLarge()
                : stream.CopyToAsync(bytes, cancel)
        );
        return bytes.ToArray();
    }

    private static FileVersion VersionOf(FileInfo file) => new(file.Length, file.LastWriteTimeUtc);

    private IFileInfo? Find() => webRoot.GetFileInfo(path) is { Exists: true, IsDirectory: false } file ? file : null;
}
