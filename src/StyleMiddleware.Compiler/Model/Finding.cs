using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Model;

/// <summary>A diagnostic waiting to be reported.</summary>
/// <param name="Descriptor">Its kind.</param>
/// <param name="Place">Where it points.</param>
/// <param name="Message">What is wrong, and the fix.</param>
/// <param name="Replacement">Text that mends it.</param>
/// <param name="Replaces">What that text replaces, if not <paramref name="Place"/>.</param>
internal sealed record Finding(
    DiagnosticDescriptor Descriptor,
    FileSpan? Place,
    string Message,
    string? Replacement = null,
    FileSpan? Replaces = null
)
{
    /// <summary>The diagnostic's property in which a code fix finds <see cref="Replacement"/>.</summary>
    public const string ReplacementKey = "Replacement";

    public Diagnostic ToDiagnostic(SyntaxTree? tree)
    {
        Location[] additionalLocations = Replaces is null ? [] : [Replaces.In(tree)];
        var properties = ImmutableDictionary<string, string?>.Empty;
        if (Replacement is not null)
        {
            properties = properties.Add(ReplacementKey, Replacement);
        }

        return Diagnostic.Create(Descriptor, Place?.In(tree), additionalLocations, properties, Message);
    }
}
