using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Model;

/// <summary>The warnings about CSS that means something else in a <c>[CssFile]</c> than where it came from.</summary>
internal static partial class Diagnostics
{
    public static readonly DiagnosticDescriptor UnclearMode = Warning(
        "ATOM054",
        "':global' or ':local' that has no effect"
    );
    public static readonly DiagnosticDescriptor LayerConflict = Warning("ATOM055", "Layer statements that disagree");
    public static readonly DiagnosticDescriptor LostUrl = Warning("ATOM056", "URL that misses the file that it names");
    public static readonly DiagnosticDescriptor LeftoverClass = Warning(
        "ATOM057",
        "Class of a CSS file, written by its old name"
    );
}
