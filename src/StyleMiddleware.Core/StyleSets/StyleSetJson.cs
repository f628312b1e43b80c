using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace StyleMiddleware.CompilerServices;

/// <summary>A style is its class list in JSON, which is how Blazor passes parameters to another render mode.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StyleSetJson : JsonConverter<StyleSet>
{
    /// <inheritdoc/>
    public override StyleSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        StyleSet.From(reader.GetString());

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, StyleSet value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
