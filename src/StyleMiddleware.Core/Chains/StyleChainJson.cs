using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace StyleMiddleware.CompilerServices;

/// <summary>Does for a chain what <see cref="StyleSetJson"/> does for a style.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StyleChainJson : JsonConverter<StyleChain>
{
    /// <inheritdoc/>
    public override StyleChain Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        default(StyleChain).With(StyleSet.From(reader.GetString()));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, StyleChain value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
