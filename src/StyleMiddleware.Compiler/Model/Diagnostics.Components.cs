using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Model;

/// <summary>The diagnostics about styles that pass between components.</summary>
internal static partial class Diagnostics
{
    public static readonly DiagnosticDescriptor JoinedClass = Warning("ATOM080", "Style joined to another class list");
    public static readonly DiagnosticDescriptor TextOverload = Warning(
        "ATOM081",
        "Style that picks an overload for text"
    );
    public static readonly DiagnosticDescriptor NotAllowed = Error(
        "ATOM082",
        "Property that a component does not allow"
    );
    public static readonly DiagnosticDescriptor BadContract = Error("ATOM083", "[StyleAllows] that cannot work");
}
