using System.ComponentModel;

namespace StyleMiddleware.CompilerServices;

/// <summary>Holds the themes of an assembly's token files. For generated code only.</summary>
/// <param name="data">Those in their stored form.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public sealed class TokenTableAttribute(string data) : Attribute
{
    /// <summary>The themes in their stored form.</summary>
    public string Data { get; } = data;
}
