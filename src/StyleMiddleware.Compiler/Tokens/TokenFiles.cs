using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

// An editor does not run our targets again when an attribute or a $ref is typed.
#pragma warning disable RS1035

namespace StyleMiddleware.Compiler.Tokens;

/// <summary>Opens a token file and those that it names: as our targets gave them to the compiler, or else from disk.</summary>
internal sealed class TokenFiles(IReadOnlyList<AdditionalText> given)
{
    private const int MostFiles = 500;
    private const int MostCharacters = 8_000_000;

    // Our targets follow so many, and only what they find is watched.
    private const int MostSteps = 2;

    private readonly Dictionary<string, Json> opened = [];
    private readonly Dictionary<string, int> steps = [];
    private readonly Dictionary<string, DateTime> fromDisk = [];

    public bool HasChangedOnDisk => fromDisk.Any(file => TimeOf(file.Key) != file.Value);

    /// <summary>Opens the file that a <c>$ref</c> names.</summary>
    public Json Open(string written, Json reference)
    {
        if (written.Contains("://"))
        {
            throw reference.Mistake(
                "The build downloads nothing. Save that file in the project, and name it by its path."
            );
        }

        var path = CssFileClass.Resolve(Uri.UnescapeDataString(written), beside: reference.File.Path);
        var step = steps[reference.File.Path] + 1;
        return step > MostSteps && !opened.ContainsKey(path)
            ? throw reference.Mistake(
                $"This is past the limit of {MostSteps} steps from file to file. Name it in the first resolver."
            )
            : Open(path, reference.Place, step);
    }

    /// <exception cref="JsonMistake">It is missing, past a limit, or no JSON object.</exception>
    public Json Open(string path, FileSpan namedAt, int step = 0)
    {
        if (opened.TryGetValue(path, out var known))
        {
            return known;
        }

        if (opened.Count == MostFiles)
        {
            throw new JsonMistake(namedAt, $"This is past the limit of {MostFiles} token files. Join some.");
        }

        steps[path] = step;
        var text = given.FirstOrDefault(file => FileLoader.IsAt(file, path))?.GetText() ?? Read(path, namedAt);
        if (text is not { Length: <= MostCharacters })
        {
            var limit = FormattableString.Invariant($"{MostCharacters:N0} characters");
            throw new JsonMistake(
                namedAt,
                $"'{path}' is past the limit of {limit}. Split it, and list the parts in a resolver."
            );
        }

        var root = JsonParser.Parse(new JsonFile(path, text));
        return opened[path] =
            root.Kind == JsonKind.Object ? root : throw root.Mistake("A token file is one object. Start it with '{'.");
    }

    private static DateTime TimeOf(string path) => File.Exists(path) ? File.GetLastWriteTimeUtc(path) : default;

    private SourceText? Read(string path, FileSpan namedAt)
    {
        try
        {
            fromDisk[path] = TimeOf(path);
            return new FileInfo(path).Length > 4L * MostCharacters ? null : SourceText.From(File.ReadAllText(path));
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new JsonMistake(
                namedAt,
                $"There is no file at '{path}'. The path starts at the folder of the file that names it."
            );
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new JsonMistake(namedAt, $"'{path}' cannot be read. {exception.Message}");
        }
    }
}
