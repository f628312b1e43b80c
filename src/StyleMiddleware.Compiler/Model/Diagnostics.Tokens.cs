using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Model;

/// <summary>The diagnostics about tokens in JSON.</summary>
internal static partial class Diagnostics
{
    public static readonly DiagnosticDescriptor SettingsSlip = Warning("ATOM110", "Token that cannot be meant");
    public static readonly DiagnosticDescriptor BadTokenFile = Error("ATOM111", "Bad token file");
    public static readonly DiagnosticDescriptor OutsideFormat = Warning(
        "ATOM112",
        "Token file that strays from its format"
    );

    /// <summary>C# reports it, for an <c>[Obsolete]</c> with this id.</summary>
    public static readonly DiagnosticDescriptor DeprecatedToken = Warning("ATOM113", "Deprecated token");
}
