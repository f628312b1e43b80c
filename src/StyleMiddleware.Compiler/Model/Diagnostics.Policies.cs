using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Model;

/// <summary>The diagnostics about what a strict Content-Security-Policy refuses.</summary>
internal static partial class Diagnostics
{
    public static readonly DiagnosticDescriptor RefusedStyle = Warning(
        "ATOM130",
        "Style attribute that a strict policy refuses"
    );
    public static readonly DiagnosticDescriptor RefusedHandler = Warning(
        "ATOM131",
        "Event handler that a strict policy refuses"
    );
    public static readonly DiagnosticDescriptor RefusedUrl = Warning("ATOM132", "URL that a strict policy refuses");
    public static readonly DiagnosticDescriptor RefusedTag = Warning(
        "ATOM133",
        "Inline tag that a strict policy refuses"
    );
    public static readonly DiagnosticDescriptor UnhandledMark = Warning(
        "ATOM134",
        "csp-nonce that Razor will not handle"
    );
}
