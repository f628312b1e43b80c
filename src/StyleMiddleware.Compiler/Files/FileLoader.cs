using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

// An editor does not run our targets again when an attribute is typed, and the compiler knows nothing of @charset.
#pragma warning disable RS1035

namespace StyleMiddleware.Compiler.Files;

/// <summary>A class and its file's text, or the reason why it has none.</summary>
internal sealed record CssFile(CssFileClass Class, FileText? Text, Finding? Failure = null)
{
    /// <summary>Those of its relative URLs that need a change or a warning.</summary>
    public EquatableArray<FoundUrl> Urls { get; init; } = [];

    public CssFile WithUrlsFound(WebRoot? root) =>
        Text is null ? this : this with { Urls = new UrlFinder(Class.Path, Text, root).Find() };
}

/// <summary>Opens the file of a class: the one that our targets gave the compiler, or else the one on disk.</summary>
internal static class FileLoader
{
    private const int Latin1 = 28591;
    private const int Windows1252 = 1252;

    private static readonly ConditionalWeakTable<AdditionalText, FileText> Known = new();
    private static readonly Regex Charset = new("""^@charset\s*["'](?<name>[^"']+)["']""", RegexOptions.IgnoreCase);

    public static CssFile Load(CssFileClass owner, IEnumerable<AdditionalText> files)
    {
        if (owner.Mistake is { } mistake)
        {
            return new CssFile(owner, null, new Finding(Diagnostics.WrongShape, owner.Place, mistake));
        }

        try
        {
            var given = files.FirstOrDefault(file => IsAt(file, owner.Path));
            return new CssFile(owner, given is null ? Read(owner.Path, null) : Known.GetValue(given, Read));
        }
        catch (Exception exception) when (IsAboutFile(exception))
        {
            var message = exception is FileNotFoundException or DirectoryNotFoundException
                ? $"There is no file at '{owner.Path}'. The path starts at the folder of this source file."
                : $"'{owner.Path}' cannot be read. {exception.Message}";
            return new CssFile(owner, null, new Finding(Diagnostics.UnreadableFile, owner.Place, message));
        }
    }

    public static bool IsAt(AdditionalText file, string path) =>
        file.Path.Replace('\\', '/') == path.Replace('\\', '/');

    private static bool IsAboutFile(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    private static FileText Read(AdditionalText file) => Read(file.Path, file.GetText());

    private static FileText Read(string path, SourceText? given)
    {
        var text = given ?? SourceText.From(File.ReadAllText(path));
        var declared = DeclaredEncoding(text);
        var isReadAgain = declared is not null && File.Exists(path);
        return new FileText(path, isReadAgain ? SourceText.From(File.ReadAllText(path, declared)) : text);
    }

    // A file that reads as Unicode was saved so, whatever a leftover @charset says.
    private static Encoding? DeclaredEncoding(SourceText text)
    {
        var content = text.ToString();
        var isLegacy = content.Contains('\uFFFD') || (text.Encoding is { } used && !IsUnicode(used));
        if (!isLegacy || Charset.Match(content) is not { Success: true } charset)
        {
            return null;
        }

        // On the web, Latin-1 means Windows-1252.
        var encoding = Find(charset.Groups["name"].Value);
        var meant =
            encoding?.CodePage == Latin1 ? CodePagesEncodingProvider.Instance.GetEncoding(Windows1252) : encoding;
        return meant is null || IsUnicode(meant) ? null : meant;
    }

    public static bool IsUnicode(Encoding encoding) => encoding.WebName.StartsWith("utf-", StringComparison.Ordinal);

    private static Encoding? Find(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
