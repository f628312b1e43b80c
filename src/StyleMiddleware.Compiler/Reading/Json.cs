using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

internal enum JsonKind
{
    Object,
    Array,
    String,
    Number,
    Boolean,
    Null,
}

internal sealed record JsonFile(string Path, SourceText Text)
{
    public FileSpan PlaceOf(TextSpan span) => FileSpan.Of(Path, Text, span);
}

/// <summary>A JSON value that knows where it stands.</summary>
/// <param name="kind">What it is.</param>
/// <param name="text">A string's content, or a number or a word as it is written.</param>
/// <param name="file">Its file.</param>
/// <param name="span">Its text; for an object or an array, the opening bracket.</param>
internal sealed class Json(JsonKind kind, string text, JsonFile file, TextSpan span)
{
    public JsonKind Kind => kind;

    public string Text => text;

    public JsonFile File => file;

    public FileSpan Place => file.PlaceOf(span);

    public IReadOnlyList<JsonMember> Members { get; init; } = [];

    public IReadOnlyList<Json> Items { get; init; } = [];

    public string? String => kind == JsonKind.String ? text : null;

    public JsonMistake Mistake(string message) => new(Place, message);

    /// <summary>An object at the same place, with other members.</summary>
    public Json With(IEnumerable<JsonMember> members) => new(kind, text, file, span) { Members = [.. members] };

    public Json? this[string name]
    {
        get
        {
            for (var i = Members.Count - 1; i >= 0; i--)
            {
                if (Members[i].Name == name)
                {
                    return Members[i].Value;
                }
            }

            return null;
        }
    }
}

internal sealed record JsonMember(Json Key, Json Value)
{
    public string Name => Key.Text;
}

/// <summary>A mistake at a place in a JSON file. Its message names the fix.</summary>
internal sealed class JsonMistake(FileSpan place, string message) : Exception(message)
{
    public FileSpan Place => place;
}
