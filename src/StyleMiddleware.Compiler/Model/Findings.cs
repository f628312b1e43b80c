using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Model;

internal static class Findings
{
    /// <summary>Reports each, in a tree of C# if one is given.</summary>
    public static void Report(this IEnumerable<Finding> findings, Action<Diagnostic> report, SyntaxTree? tree = null)
    {
        foreach (var finding in findings)
        {
            report(finding.ToDiagnostic(tree));
        }
    }
}
