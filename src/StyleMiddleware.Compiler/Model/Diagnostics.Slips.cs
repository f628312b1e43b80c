using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Model;

/// <summary>The warnings about names that lead nowhere.</summary>
internal static partial class Diagnostics
{
    public static readonly DiagnosticDescriptor MissingToken = Warning("ATOM090", "Token that no theme has");
    public static readonly DiagnosticDescriptor StrayToken = Warning("ATOM091", "Token that the default theme lacks");
    public static readonly DiagnosticDescriptor UnknownAtRule = Warning("ATOM092", "Unknown at-rule");
    public static readonly DiagnosticDescriptor NeverHolds = Warning("ATOM093", "Condition that never holds");
    public static readonly DiagnosticDescriptor MissingUsing = Warning("ATOM094", "Shorthand without its namespace");
    public static readonly DiagnosticDescriptor TextAsObject = Warning("ATOM095", "Style that is kept as text");
}
