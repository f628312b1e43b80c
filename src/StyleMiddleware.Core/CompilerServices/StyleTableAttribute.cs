using System.ComponentModel;

namespace StyleMiddleware.CompilerServices;

/// <summary>Holds an assembly's compiled styles. For generated code only.</summary>
/// <param name="data">The table in its stored form.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public sealed class StyleTableAttribute(string data) : Attribute
{
    /// <summary>The table in its stored form.</summary>
    public string Data { get; } = data;
}
