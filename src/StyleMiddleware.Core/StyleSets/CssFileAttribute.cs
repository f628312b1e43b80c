using JetBrains.Annotations;

namespace StyleMiddleware;

/// <summary>
/// Fills a static partial class from a standard CSS file: a <see cref="StyleSet"/> for each class, so that
/// <c>.card-title</c> gives <c>CardTitle</c>, and a <see cref="CssName"/> for each <c>@keyframes</c>.
/// </summary>
/// <param name="path">The file's path from the folder of this source file, written as one plain string.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CssFileAttribute([PathReference] string path) : Attribute
{
    /// <summary>The path as written.</summary>
    public string Path { get; } = path;
}
